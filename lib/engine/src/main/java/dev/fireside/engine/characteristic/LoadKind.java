package dev.fireside.engine.characteristic;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Words;
import dev.fireside.engine.boiler.Unit;
import java.util.Arrays;
import java.util.List;

/** What a characteristic is drawn against. */
public enum LoadKind {
    ELECTRIC_LOAD(Unit.MW),
    STEAM_FLOW(Unit.KG_PER_S),
    /** The heat taken up by the main steam and the reheat steam. */
    USEFUL_HEAT(Unit.KW);

    private final Unit unit;

    LoadKind(Unit unit) {
        this.unit = unit;
    }

    /** The unit of a boiler's characteristic of this kind. */
    public Unit unit() {
        return unit;
    }

    /** What a load in the given unit is multiplied by to be in {@link #unit()}. */
    double factorFrom(Unit given) {
        if (given.dimension() != unit.dimension()) {
            List<Unit> valid = Arrays.stream(Unit.values())
                    .filter(other -> other.dimension() == unit.dimension())
                    .toList();
            throw Refusal.unusable(
                            "wrong-unit",
                            Words.quote(given.toString()) + " does not measure " + this + ". Use one of " + valid
                                    + ", or change 'against'.")
                    .field("loadUnit");
        }
        return unit.fromEngine(given.toEngine(1));
    }

    @Override
    public String toString() {
        return Words.kebab(this);
    }
}
