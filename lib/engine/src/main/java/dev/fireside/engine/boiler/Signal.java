package dev.fireside.engine.boiler;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Require;
import dev.fireside.engine.Words;
import dev.fireside.engine.series.Tags;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A tag and the unit it is recorded in.
 *
 * @param maxHoldS how long a sample stands for the signal; by default it follows the tag's own spacing
 * @param frozenAfterS how long one repeated value is believed; by default it follows the tag's habit, and 0 is for ever
 */
public record Signal(
        String tag,
        Unit unit,
        @Nullable Integer maxHoldS,
        @Nullable Integer frozenAfterS) {
    public Signal {
        Require.text("tag", tag, Tags.LONGEST);
        Require.between("maxHoldS", maxHoldS, 1, 172_800);
        Require.between("frozenAfterS", frozenAfterS, 0, 172_800);
    }

    public static Signal of(String tag, Unit unit) {
        return new Signal(tag, unit, null, null);
    }

    /** Refuses a unit that cannot measure the quantity; {@code field} is this signal's path. */
    public void requireFits(Quantity quantity, String field) {
        if (!quantity.units().contains(unit)) {
            throw Refusal.unusable(
                            "wrong-unit",
                            Words.quote(unit.toString()) + " does not measure this signal. "
                                    + Words.suggestion(unit.toString(), quantity.units()))
                    .field(field + ".unit");
        }
    }

    /** An unmodifiable copy of a definition's {@code signals}, each unit checked. */
    public static <R extends Enum<R> & Role> Map<R, Signal> checked(Map<R, Signal> signals) {
        signals.forEach((role, signal) -> signal.requireFits(role.quantity(), "signals." + role));
        return Collections.unmodifiableMap(new TreeMap<>(signals));
    }
}
