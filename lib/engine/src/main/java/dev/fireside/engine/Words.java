package dev.fireside.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers, times and names as they appear in sentences, the same in every locale. */
public final class Words {
    private static final int LONGEST_QUOTE = 80;
    private static final int MOST_LISTED = 12;

    private Words() {}

    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** Up to six significant digits, without trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15 || (value != 0 && Math.abs(value) < 1e-9)) {
            return Double.toString(value);
        }
        return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
    }

    public static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (seconds < 90) {
            return Math.round(seconds) + " s";
        }
        if (minutes < 90) {
            return minutes + " min";
        }
        if (minutes < 48 * 60) {
            return minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
        }
        return Math.round(seconds / 86_400) + " days";
    }

    /** A user's text in quotes, cut short and kept to one line. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return "'" + oneLine(shown) + "'";
    }

    /** Text without the control characters that could forge a log line or steer a terminal. */
    public static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }

    /** {@code NET_BENEFIT} as {@code net-benefit}: how the API writes methods and kinds. */
    public static String kebab(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** {@code FUEL_FLOW} as {@code fuelFlow}: how the API writes signal names. */
    public static String camel(Enum<?> constant) {
        StringBuilder name = new StringBuilder();
        for (String word : constant.name().split("_")) {
            name.append(name.isEmpty() ? Character.toLowerCase(word.charAt(0)) : word.charAt(0));
            name.append(word.substring(1).toLowerCase(Locale.ROOT));
        }
        return name.toString();
    }

    /** A sentence that offers the valid name nearest to a mistaken one, and lists them where they are few. */
    public static String suggestion(String mistaken, Collection<?> valid) {
        String typed = mistaken.substring(0, Math.min(mistaken.length(), LONGEST_QUOTE));
        String all = valid.size() < 2 || valid.size() > MOST_LISTED
                ? ""
                : valid.stream().map(String::valueOf).collect(Collectors.joining(", ", " Valid: ", "."));
        return valid.stream()
                .map(String::valueOf)
                .min(Comparator.comparingDouble(name -> distance(typed, name)))
                .map(nearest -> "Did you mean " + quote(nearest) + "?" + all)
                .orElse("There is none to choose from.");
    }

    /** One less the share of characters in the longest common subsequence, so a shortened name finds its full one. */
    private static double distance(String typed, String name) {
        String a = typed.toLowerCase(Locale.ROOT);
        String b = name.toLowerCase(Locale.ROOT);
        int[][] common = new int[a.length() + 1][b.length() + 1];
        for (int i = 1; i <= a.length(); i++) {
            for (int j = 1; j <= b.length(); j++) {
                common[i][j] = a.charAt(i - 1) == b.charAt(j - 1)
                        ? common[i - 1][j - 1] + 1
                        : Math.max(common[i - 1][j], common[i][j - 1]);
            }
        }
        return 1 - 2.0 * common[a.length()][b.length()] / Math.max(1, a.length() + b.length());
    }
}
