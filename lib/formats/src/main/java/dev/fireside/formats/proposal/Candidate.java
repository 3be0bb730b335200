package dev.fireside.formats.proposal;

import dev.fireside.engine.boiler.Role;
import dev.fireside.engine.boiler.Unit;
import dev.fireside.formats.history.ImportReport.TagSummary;
import dev.fireside.formats.table.UnitText;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A tag that could be a rule's signal.
 *
 * @param rank the place of the rule's wording that it fits
 * @param units those that its stated unit and its values allow
 */
record Candidate(TagSummary tag, Wording wording, Rule rule, int rank, List<Unit> units) {
    private static final Set<Unit> RARE = EnumSet.of(
            Unit.KELVIN, Unit.SHORT_TON_PER_H, Unit.KPA_GAUGE, Unit.MPA_GAUGE, Unit.PSI_ABSOLUTE, Unit.BAR_ABSOLUTE);

    /** The description where it says anything, since a name's letters may stand for the system and not the signal. */
    static Wording wordingOf(TagSummary tag) {
        Wording name = Wording.of(tag.tag());
        Wording described = Wording.of(tag.description() == null ? "" : tag.description());
        if (described.terms().stream().allMatch(Term::isMeasure)
                && !described.terms().contains(Term.POWER)) {
            return tag.description() == null ? name : Wording.of(tag.tag() + " " + tag.description());
        }
        return described;
    }

    static Optional<Candidate> of(TagSummary tag, Wording wording, Rule rule) {
        int rank = rule.rank(wording.terms());
        String stated = tag.unit();
        boolean hasUnit = stated != null && UnitText.isMeasure(stated);
        List<Term> measures = wording.terms().stream().filter(Term::isMeasure).toList();
        // A unit tells a temperature from a flow, but not oxygen from any other percentage.
        boolean toldByUnit = hasUnit && rule.measure().compareTo(Term.POWER) <= 0 && rule.measure() != Term.DROP;
        boolean measured = measures.contains(rule.measure())
                ? hasUnit || measures.size() == 1 || rule.measure().compareTo(Term.POWER) > 0
                : measures.isEmpty() && toldByUnit;
        if (rank < 0 || !measured || tag.onOff()) {
            return Optional.empty();
        }
        List<Unit> possible = rule.role().quantity().units();
        List<Unit> units = (stated != null && hasUnit ? UnitText.meanings(stated) : possible)
                .stream()
                        .filter(unit -> possible.contains(unit) && (hasUnit || !RARE.contains(unit)))
                        .filter(unit -> !(unit.toEngine(tag.median()) < rule.least()
                                || unit.toEngine(tag.median()) > rule.most()))
                        .toList();
        return units.isEmpty() ? Optional.empty() : Optional.of(new Candidate(tag, wording, rule, rank, units));
    }

    Candidate as(Role role) {
        Rule renamed = new Rule(role, rule.measure(), rule.wordings(), rule.least(), rule.most(), rule.perMw());
        return new Candidate(tag, wording, renamed, rank, units);
    }

    boolean statesUnit() {
        return tag.unit() != null && UnitText.isMeasure(tag.unit());
    }
}
