package dev.fireside.formats.table;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Words;
import dev.fireside.formats.table.Numbers.Form;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers. What 1,234 means is settled by the rest of its column, or else of the file, or asked. */
public final class Decimals {
    private final Table table;
    private final int firstRow;
    private final List<Integer> columns;
    private final Consumer<String> warnings;
    private final @Nullable Character given;
    private final Map<Integer, Set<Form>> forms = new HashMap<>();
    /** For each column, the mark that it is known to use, or 0. */
    private final char[] marks;

    private final boolean[] relied;
    private boolean surveyed;

    /** {@code columns} are those that hold numbers, from the row numbered {@code firstRow} on. */
    public Decimals(
            Table table,
            List<Row> top,
            int firstRow,
            List<Integer> columns,
            ReadOptions options,
            Consumer<String> warnings) {
        this.table = table;
        this.firstRow = firstRow;
        this.columns = columns;
        this.warnings = warnings;
        given = options.decimalMark();
        marks = new char[columns.stream().mapToInt(column -> column + 1).max().orElse(0)];
        relied = new boolean[marks.length];
        top.stream().filter(row -> row.number() >= firstRow).limit(30).forEach(this::observe);
    }

    private boolean observe(Row row) {
        if (row.number() >= firstRow) {
            for (int column : columns) {
                formsOf(column).add(Numbers.form(row.cell(column)));
            }
        }
        return true;
    }

    private Set<Form> formsOf(int column) {
        return forms.computeIfAbsent(column, absent -> EnumSet.noneOf(Form.class));
    }

    /** The number that a column's text stands for; NaN where it is none. */
    public double read(String text, int column) {
        char mark = marks[column];
        double plain = Numbers.plain(text, mark);
        if (!Double.isNaN(plain)) {
            relied[column] |= text.length() > 4 && text.charAt(text.length() - 4) == mark;
            return plain;
        }
        Form form = text.endsWith("E0") ? Form.EXACT : Numbers.form(text);
        if (form == Form.EITHER) {
            if (mark == 0) {
                marks[column] = settle(text, column);
            }
            relied[column] = true;
        } else if (form == Form.POINT || form == Form.COMMA) {
            char shown = form == Form.POINT ? '.' : ',';
            formsOf(column).add(form);
            if (given != null && shown != given) {
                throw question(Words.quote(text) + " does not have the decimal mark that was given.");
            }
            if (mark != 0 && mark != shown && relied[column]) {
                throw mixed(text);
            }
            marks[column] = isMixed(formsOf(column)) ? 0 : shown;
        }
        return form == Form.NOT_A_NUMBER ? Double.NaN : Numbers.parse(text, marks[column]);
    }

    private static boolean isMixed(Set<Form> seen) {
        return seen.contains(Form.POINT) && seen.contains(Form.COMMA);
    }

    private char settle(String text, int column) {
        if (given != null) {
            return given;
        }
        if (isMixed(formsOf(column))) {
            throw mixed(text);
        }
        String separator = String.valueOf(table.source().separator());
        char written = text.indexOf('.') >= 0 ? '.' : ',';
        char mark = shownBy(formsOf(column));
        boolean ordinary = written == '.' && separator.equals(",") && !any(Form.COMMA);
        if (mark == 0 && ordinary) {
            return '.';
        }
        if (mark == 0 && !surveyed) {
            Predicate<Row> unsettled = row -> observe(row) && shownBy(formsOf(column)) == 0;
            table.scan(unsettled);
            mark = shownBy(formsOf(column));
            surveyed = mark == 0;
        }
        if (mark == 0 && any(Form.POINT) != any(Form.COMMA)) {
            mark = any(Form.POINT) ? '.' : ',';
        }
        return mark != 0 ? mark : assume(text, written, column, separator);
    }

    /** Three decimals throughout are an export's fixed format. Beside whole numbers they may well be thousands. */
    private char assume(String text, char written, int column, String separator) {
        boolean usual = written == '.' || separator.equals(";");
        if (!usual || any(Form.COMMA) || formsOf(column).contains(Form.WHOLE)) {
            throw question("Nothing in the file shows whether the mark in " + Words.quote(text)
                    + " is decimal or separates thousands.");
        }
        warnings.accept("Numbers with three digits after their mark were read as having three decimals. If the mark"
                + " separates thousands, set decimal=" + (written == '.' ? "comma." : "point."));
        return written;
    }

    private static char shownBy(Set<Form> seen) {
        return seen.contains(Form.POINT) ? '.' : seen.contains(Form.COMMA) ? ',' : 0;
    }

    private boolean any(Form form) {
        return forms.values().stream().anyMatch(seen -> seen.contains(form));
    }

    private static Refusal mixed(String text) {
        return Refusal.unusable(
                "mixed-decimal-marks",
                "The column of " + Words.quote(text) + " has both decimal points and decimal commas, so a number such"
                        + " as 1,234 could be either. Save it with one kind.");
    }

    private static Refusal question(String cause) {
        return Refusal.unusable("unclear-decimal-mark", cause + " Set decimal=point or decimal=comma.")
                .at("option", "decimal")
                .at("choices", List.of("point", "comma"));
    }

    /** The mark that the numbers read so far have shown. */
    public String mark() {
        return new String(marks).indexOf(',') >= 0 ? "comma" : "point";
    }
}
