package dev.fireside.formats.proposal;

import dev.fireside.engine.boiler.Role;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * How a signal is usually worded, and where its values usually lie.
 *
 * @param wordings the surest first
 * @param least the lowest usual median, in the engine's unit
 * @param perMw for a flow, its usual value in kg/s for each MW of load; otherwise 0
 */
record Rule(Role role, Term measure, List<Phrase> wordings, double least, double most, double perMw) {
    /** The terms that a wording needs, and those that it may have besides. Any other term rules it out. */
    record Phrase(Set<Term> needed, Set<Term> allowed) {
        boolean fits(Set<Term> terms) {
            return terms.containsAll(needed)
                    && terms.stream().allMatch(term -> term.isMeasure() || allowed.contains(term));
        }
    }

    /** {@code wordings} are terms' names, those that may be absent ending in '?', with '|' between alternatives. */
    static Rule of(Role role, Term measure, double least, double most, String wordings) {
        return new Rule(
                role,
                measure,
                Arrays.stream(wordings.split("\\|", -1)).map(Rule::phrase).toList(),
                least,
                most,
                0);
    }

    static Rule flow(Role role, double perMw, String wordings) {
        return new Rule(
                role,
                Term.FLOW,
                of(role, Term.FLOW, 0, 0, wordings).wordings(),
                0,
                role.quantity().most(),
                perMw);
    }

    private static Phrase phrase(String text) {
        Set<Term> needed = EnumSet.noneOf(Term.class);
        Set<Term> allowed = EnumSet.noneOf(Term.class);
        for (String word : text.isBlank() ? new String[0] : text.strip().split(" ")) {
            Term term = Term.valueOf(word.replace("?", ""));
            allowed.add(term);
            if (!word.endsWith("?")) {
                needed.add(term);
            }
        }
        return new Phrase(needed, allowed);
    }

    /** The place of the first wording that fits; -1 where none does. */
    int rank(Set<Term> terms) {
        for (int i = 0; i < wordings.size(); i++) {
            if (wordings.get(i).fits(terms)) {
                return i;
            }
        }
        return -1;
    }
}
