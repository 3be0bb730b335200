package dev.fireside.formats.proposal;

import dev.fireside.engine.boiler.BoilerSignal;
import dev.fireside.engine.boiler.Unit;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Narrows a tag's possible units by the size of the plant and by the units that its other tags must be in. */
final class UnitGuesses {
    /** Less than the 2.2 between t/h and klb/h, either way. */
    private static final double FLOW_TOLERANCE = 1.4;

    private static final Set<Unit> CUSTOMARY = EnumSet.of(
            Unit.FAHRENHEIT, Unit.LB_PER_H, Unit.KLB_PER_H, Unit.PSI_GAUGE, Unit.PSI_ABSOLUTE, Unit.IN_H2O, Unit.IN_HG);

    private final double loadMw;
    private final Set<Unit> settled = EnumSet.noneOf(Unit.class);

    UnitGuesses(Collection<Candidate> chosen) {
        loadMw = chosen.stream()
                .filter(candidate -> candidate.rule().role() == BoilerSignal.LOAD)
                .mapToDouble(load -> load.units().get(0).toEngine(load.tag().median()))
                .findFirst()
                .orElse(Double.NaN);
        chosen.stream().map(this::bySize).filter(units -> units.size() == 1).forEach(settled::addAll);
    }

    /** One unit where the evidence leaves one; otherwise all that remain, the likeliest first. */
    List<Unit> of(Candidate candidate) {
        List<Unit> units = bySize(candidate);
        if (candidate.statesUnit()) {
            return units;
        }
        boolean customary = settled.stream().anyMatch(CUSTOMARY::contains);
        boolean metric = settled.contains(Unit.CELSIUS) || settled.contains(Unit.T_PER_H) || settled.contains(Unit.MPA);
        // Plants that meter steam in klb/h often weigh their coal in tons.
        if (candidate.rule().role() == BoilerSignal.FUEL_FLOW && !settled.contains(Unit.T_PER_H)) {
            return units;
        }
        List<Unit> inUse = units.stream().filter(settled::contains).toList();
        List<Unit> inSystem = units.stream()
                .filter(unit -> customary == metric || CUSTOMARY.contains(unit) == customary)
                .toList();
        return inUse.size() == 1 ? inUse : inSystem.isEmpty() ? units : inSystem;
    }

    private List<Unit> bySize(Candidate candidate) {
        if (candidate.rule().measure() == Term.POWER && !candidate.statesUnit()) {
            return candidate.units().subList(0, 1);
        }
        double usual = candidate.rule().perMw() * loadMw;
        List<Unit> fitting = candidate.units().stream()
                .filter(unit ->
                        Math.abs(Math.log(unit.toEngine(candidate.tag().median()) / usual)) < Math.log(FLOW_TOLERANCE))
                .toList();
        return fitting.isEmpty() || candidate.statesUnit() ? candidate.units() : fitting;
    }
}
