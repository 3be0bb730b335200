package dev.fireside.engine.series;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** When two spellings name the same tag. */
public final class Tags {
    public static final int LONGEST = 256;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\u200B\\uFEFF]+");

    private Tags() {}

    /** The name without stray spaces, as it is shown. */
    public static String tidy(String tag) {
        if (isPlain(tag)) {
            return tag;
        }
        return SPACES.matcher(Normalizer.normalize(tag, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    /** Equal for names that differ only in letter case or stray spaces. */
    public static String key(String tag) {
        return tidy(tag).toLowerCase(Locale.ROOT);
    }

    private static boolean isPlain(String tag) {
        for (int i = 0; i < tag.length(); i++) {
            if (tag.charAt(i) <= ' ' || tag.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
