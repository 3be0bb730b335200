package dev.fireside.formats.history;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Words;
import dev.fireside.formats.table.Numbers;
import dev.fireside.formats.table.ReadOptions;
import dev.fireside.formats.table.Row;
import dev.fireside.formats.table.UnitText;
import dev.fireside.formats.table.Vocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Refuses a table in which a column such as "Boiler" or "Asset" shows that one tag's rows come from several. */
final class Sources {
    private record Column(int index, String header, Map<TagCells, String> seen) {}

    private final Column[] columns;
    private final boolean wide;

    Sources(Layout layout, ReadOptions options) {
        Row names = layout.names();
        List<String> ignored = options.list("ignore");
        wide = layout.tagColumns() == null;
        columns = IntStream.range(0, names.width())
                .filter(index -> Vocabulary.SOURCE.names(names.cell(index)))
                .filter(index -> ignored.stream().noneMatch(names.cell(index)::equalsIgnoreCase))
                .mapToObj(index -> new Column(index, names.cell(index), new HashMap<>()))
                .toArray(Column[]::new);
    }

    void check(Row row, TagCells tag) {
        for (Column column : columns) {
            String source = row.cell(column.index());
            String before = column.seen().get(tag);
            if (!source.equals(before) && isName(source, column.header())) {
                if (before != null && !before.equalsIgnoreCase(source)) {
                    throw Refusal.unusable(
                                    "mixed-sources",
                                    "By the column " + Words.quote(column.header()) + ", "
                                            + Words.quote(tag.tag().label().tag()) + " comes from both "
                                            + Words.quote(before) + " and " + Words.quote(source)
                                            + ". Export one of them, or give their tags different names. If they are"
                                            + " the same, name the column in the option ignore.")
                            .at("option", "ignore");
                }
                column.seen().put(tag, source);
            }
        }
    }

    /** In a wide table "Boiler" may as well head a reading, and anywhere "Unit" may head units of measure. */
    private boolean isName(String cell, String header) {
        if (Numbers.isNumber(cell)) {
            return !wide || Vocabulary.plain(header).matches("unit|.*(id|no)");
        }
        return !cell.isEmpty()
                && !Vocabulary.ON.names(cell)
                && !Vocabulary.OFF.names(cell)
                && !Vocabulary.isState(cell)
                && !(Vocabulary.UNIT.names(header) && UnitText.isUnit(cell));
    }
}
