package dev.fireside.formats.records;

import dev.fireside.formats.table.Vocabulary;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A plain value somewhere in a record. Its {@code steps} are field names and list indexes. */
record Field(List<Object> steps, Class<?> type) {
    private static final int MOST_ITEMS = 4;
    private static final int DEEPEST = 6;

    static List<Field> of(Class<?> record) {
        List<Field> fields = new ArrayList<>();
        collect(record, List.of(), fields);
        return fields;
    }

    private static void collect(Type type, List<Object> steps, List<Field> fields) {
        if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
            for (int i = 0; i < MOST_ITEMS; i++) {
                collect(generic.getActualTypeArguments()[0], extended(steps, i), fields);
            }
        } else if (type instanceof Class<?> plain && steps.size() < DEEPEST && !Map.class.isAssignableFrom(plain)) {
            if (plain.isRecord()) {
                for (RecordComponent component : plain.getRecordComponents()) {
                    collect(component.getGenericType(), extended(steps, component.getName()), fields);
                }
            } else {
                fields.add(new Field(steps, plain));
            }
        }
    }

    private static List<Object> extended(List<Object> steps, Object step) {
        List<Object> longer = new ArrayList<>(steps);
        longer.add(step);
        return longer;
    }

    /** As the API writes it: {@code fuels[0].ashPct}. */
    String path() {
        StringBuilder path = new StringBuilder();
        steps.forEach(
                step -> path.append(step instanceof Integer ? "[" + step + "]" : (path.isEmpty() ? "" : ".") + step));
        return path.toString();
    }

    /** What a header may call it, the fullest first: its path, that without "[0]", and its own name. */
    List<String> spellings() {
        String path = path();
        boolean firstItem = steps.stream().allMatch(step -> !(step instanceof Integer index) || index == 0);
        return List.of(path, path.replace("[0]", ""), firstItem ? path.substring(path.lastIndexOf('.') + 1) : path);
    }

    boolean isNumber() {
        return Number.class.isAssignableFrom(type) || (type.isPrimitive() && type != boolean.class);
    }

    /** The constant that a text names in any letter case and spacing; the text itself where it names none. */
    String constant(String text) {
        for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
            if (Vocabulary.plain(constant.toString()).equals(Vocabulary.plain(text))) {
                return constant.toString();
            }
        }
        return text;
    }

    void set(ObjectNode root, JsonNode value) {
        JsonNode parent = root;
        for (int i = 0; i < steps.size(); i++) {
            JsonNode fresh = i == steps.size() - 1
                    ? value
                    : steps.get(i + 1) instanceof Integer ? root.arrayNode() : root.objectNode();
            if (steps.get(i) instanceof Integer index) {
                ArrayNode items = (ArrayNode) parent;
                while (items.size() <= index) {
                    items.add(fresh.deepCopy());
                }
                parent = items.get(index);
            } else {
                ((ObjectNode) parent).putIfAbsent((String) steps.get(i), fresh);
                parent = parent.get((String) steps.get(i));
            }
        }
    }
}
