package dev.fireside.formats.proposal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a tag's name or description says.
 *
 * @param side which of several alike it belongs to, such as "a"; empty where it does not say
 * @param unknownWords how many of its words mean nothing here
 */
record Wording(Set<Term> terms, String side, int unknownWords) {
    private static final Map<String, Term> TERMS = new HashMap<>();
    private static final Pattern WORD = Pattern.compile("o2|[a-z]+?(?=o2)|[a-z]+|\\d+|\\p{IsHan}+");
    private static final Pattern SIDE = Pattern.compile("[a-dlr]|left|right|east|west|north|south");

    static {
        for (Term term : Term.values()) {
            term.spellings().forEach(spelling -> TERMS.put(spelling, term));
        }
    }

    static Wording of(String text) {
        String spaced = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("(?<=[a-z]{2})(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("air[ _.-]*(pre[ _-]*)?(heater|htr)|pre-heater", " aph ");
        Set<Term> terms = EnumSet.noneOf(Term.class);
        String side = "";
        String number = "";
        int unknown = 0;
        boolean afterHeater = false;
        for (Matcher words = WORD.matcher(spaced); words.find(); ) {
            String word = words.group();
            List<Term> meant = split(word);
            if (SIDE.matcher(word).matches()) {
                side = word;
            } else if (word.matches("aph[a-d]")) {
                side = word.substring(3);
                meant = List.of(Term.AIR_HEATER);
            } else if (Character.isDigit(word.charAt(0))) {
                number = afterHeater && word.length() < 3 ? word : number;
            } else if (meant.isEmpty()) {
                unknown++;
            }
            terms.addAll(meant);
            afterHeater = meant.contains(Term.AIR_HEATER);
        }
        terms.remove(Term.NEUTRAL);
        if (terms.contains(Term.DROP)) {
            terms.remove(Term.PRESSURE);
        }
        return new Wording(terms, side.isEmpty() ? number : side, unknown);
    }

    /** A word, or words run together as in STMFLW; none unless every part is known. */
    private static List<Term> split(String word) {
        Term whole = TERMS.get(word);
        if (whole != null) {
            return List.of(whole);
        }
        boolean chinese = word.charAt(0) > 'z';
        List<Term> parts = new ArrayList<>();
        for (int from = 0; from < word.length(); ) {
            int to = Math.min(word.length(), from + 14);
            while (to > from && !TERMS.containsKey(word.substring(from, to))) {
                to--;
            }
            if (!chinese && to - from < 2) {
                return List.of();
            }
            if (to > from) {
                parts.add(TERMS.get(word.substring(from, to)));
            }
            from = Math.max(to, from + 1);
        }
        return chinese || word.length() > 4 ? parts : List.of();
    }
}
