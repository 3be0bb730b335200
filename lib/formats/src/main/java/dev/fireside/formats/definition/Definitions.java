package dev.fireside.formats.definition;

import dev.fireside.engine.boiler.Boiler;
import dev.fireside.formats.json.Json;
import dev.fireside.formats.table.Encodings;
import java.nio.charset.StandardCharsets;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** Reads a boiler's definition from JSON or YAML. */
public final class Definitions {
    private static final YAMLMapper YAML = YAMLMapper.builder(
                    YAMLFactory.builder().streamReadConstraints(Json.LIMITS).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Definitions() {}

    public static Boiler read(byte[] file) {
        return Json.bind(parse(file), Boiler.class);
    }

    /** The definition as its author wrote it, not yet checked. */
    public static JsonNode parse(byte[] file) {
        String text = Encodings.decode(file);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return text.stripLeading().startsWith("{") ? Json.parse(bytes) : Json.parse(YAML, bytes, "YAML");
    }
}
