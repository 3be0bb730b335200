package dev.fireside.formats.history;

import dev.fireside.formats.samples.TagLabel;
import dev.fireside.formats.table.Row;
import dev.fireside.formats.table.UnitText;
import dev.fireside.formats.table.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reads a list of tags with their descriptions and units, with or without a header. */
final class TagLists {
    private static final int WIDEST = 200;

    private TagLists() {}

    /** Empty where the rows are no such list. {@code recorded} tells the names that have samples. */
    static List<TagLabel> read(List<Row> rows, Predicate<String> recorded) {
        int header = -1;
        for (int i = Math.min(10, rows.size()) - 1; i >= 0; i--) {
            List<String> cells = rows.get(i).filled();
            if (cells.stream().anyMatch(Vocabulary.TAG::names)
                    && cells.stream()
                            .anyMatch(cell -> Vocabulary.UNIT.names(cell) || Vocabulary.DESCRIPTION.names(cell))) {
                header = i;
            }
        }
        List<Row> names = header < 0 ? List.of() : List.of(rows.get(header));
        List<Row> body = rows.subList(header + 1, rows.size());
        int tag = most(body, recorded, 0, -1);
        tag = tag >= 0 ? tag : most(names, Vocabulary.TAG::names, 0, -1);
        int unit = most(names, Vocabulary.UNIT::names, 0, -1);
        unit = unit >= 0 ? unit : most(body, cell -> UnitText.isUnit(cell) && !cell.matches("[-1]"), 0.3, tag);
        tag = tag < 0 && unit > 0 ? 0 : tag;
        int description = most(names, Vocabulary.DESCRIPTION::names, 0, -1);
        description = description >= 0
                ? description
                : most(
                        body,
                        cell -> (cell.contains(" ") || cell.matches(".*\\p{IsHan}.*")) && !UnitText.isUnit(cell),
                        0.3,
                        tag);
        List<TagLabel> labels = new ArrayList<>();
        for (Row row : tag < 0 || Math.max(unit, description) < 0 ? List.<Row>of() : body) {
            String name = TagCells.brief(row.cell(tag));
            if (name != null) {
                labels.add(new TagLabel(name, TagCells.brief(row.cell(unit)), TagCells.brief(row.cell(description))));
            }
        }
        return labels;
    }

    /** The column in which most cells pass a test, if more than a share of them do; otherwise -1. */
    private static int most(List<Row> rows, Predicate<String> test, double share, int except) {
        int[] counts = new int[WIDEST];
        for (Row row : rows) {
            for (int column = 0; column < Math.min(WIDEST, row.width()); column++) {
                counts[column] +=
                        column != except && !row.cell(column).isEmpty() && test.test(row.cell(column)) ? 1 : 0;
            }
        }
        int best = 0;
        for (int column = 0; column < WIDEST; column++) {
            best = counts[column] > counts[best] ? column : best;
        }
        return counts[best] > share * rows.size() ? best : -1;
    }
}
