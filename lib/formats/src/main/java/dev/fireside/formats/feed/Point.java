package dev.fireside.formats.feed;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.fireside.engine.Refusal;
import dev.fireside.engine.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One line of InfluxDB's line protocol: {@code measurement[,tag=value…] field=value[,field=value…] [timestamp]}. */
final class Point {
    /** A field's number, or its text where it is a string. */
    record Field(String key, double number, @Nullable String text) {}

    private static final Set<String> TRUE = Set.of("t", "T", "true", "True", "TRUE");
    private static final Set<String> FALSE = Set.of("f", "F", "false", "False", "FALSE");

    final String measurement;
    /** Each as {@code key=value}. */
    final List<String> tags = new ArrayList<>();

    final List<Field> fields = new ArrayList<>();
    /** Empty where the line has none. */
    final String timestamp;

    private final String line;
    private int at;

    /** Parses a line that has no space around it, or refuses it. */
    Point(String line) {
        this.line = line;
        measurement = name(false, "measurement", "");
        while (take(',')) {
            String key = key("tag");
            tags.add(key + "=" + name(false, "value of the tag ", key));
        }
        if (!take(' ')) {
            throw fault("there are no fields; write them after a space, as in 'boiler GAS_OUT=141.5'");
        }
        while (line.charAt(at) == ' ') {
            at++;
        }
        do {
            String key = key("field");
            fields.add(take('"') ? new Field(key, Double.NaN, string()) : unquoted(key));
        } while (take(','));
        if (at < line.length() && !take(' ')) {
            throw fault("a string is followed by more text; write a quotation mark inside it as \\\"");
        }
        timestamp = line.substring(at).strip();
    }

    private boolean take(char expected) {
        boolean found = at < line.length() && line.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private String key(String kind) {
        String key = name(true, kind, " key");
        if (!take('=')) {
            throw fault("the " + kind + " " + Words.quote(key)
                    + " has no '='; put a backslash before a space or comma in a name");
        }
        return key;
    }

    /** A backslash escapes a comma, a space or an equals sign, and otherwise stands for itself. */
    private String name(boolean endsAtEquals, String what, String more) {
        int start = at;
        boolean escaped = false;
        for (; at < line.length(); at++) {
            char c = line.charAt(at);
            if (c == '\\' && at + 1 < line.length() && ", =".indexOf(line.charAt(at + 1)) >= 0) {
                escaped = true;
                at++;
            } else if (c == ',' || c == ' ' || (c == '=' && endsAtEquals)) {
                break;
            }
        }
        if (at == start) {
            throw fault(Words.quote(what + more) + " is empty");
        }
        String name = line.substring(start, at);
        return escaped ? name.replace("\\,", ",").replace("\\ ", " ").replace("\\=", "=") : name;
    }

    private String string() {
        StringBuilder text = new StringBuilder();
        while (at < line.length()) {
            char c = line.charAt(at++);
            if (c == '"') {
                return text.toString();
            }
            text.append(c == '\\' && take('"') ? '"' : c);
            if (c == '\\' && text.charAt(text.length() - 1) == '\\') {
                take('\\');
            }
        }
        throw fault("a string is never closed");
    }

    /** As a quality, true is good, while 1 may be either. */
    private Field unquoted(String key) {
        boolean flag = at < line.length() && line.charAt(at) > '9' && key.equalsIgnoreCase("quality");
        double number = number(key);
        return new Field(key, number, flag ? String.valueOf(number == 1) : null);
    }

    private double number(String key) {
        int start = at;
        boolean numeric = true;
        for (char c; at < line.length() && (c = line.charAt(at)) != ',' && c != ' '; at++) {
            numeric &= (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E';
        }
        try {
            double value =
                    numeric ? JavaDoubleParser.parseDouble(line, start, at - start) : other(line.substring(start, at));
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException unreadable) {
            throw notAValue(key, start);
        }
        throw notAValue(key, start);
    }

    private static double other(String text) {
        if (text.endsWith("i") || text.endsWith("u")) {
            String digits = text.substring(0, text.length() - 1);
            if (text.endsWith("i")) {
                return (double) Long.parseLong(digits);
            }
            return Double.parseDouble(Long.toUnsignedString(Long.parseUnsignedLong(digits)));
        }
        return TRUE.contains(text) ? 1 : FALSE.contains(text) ? 0 : Double.NaN;
    }

    private Refusal notAValue(String key, int start) {
        return fault("the field " + Words.quote(key) + " is " + Words.quote(line.substring(start, at))
                + ", which is not a finite number, a boolean or a string in quotes");
    }

    static Refusal fault(String cause) {
        return Refusal.malformed("bad-lines", cause);
    }
}
