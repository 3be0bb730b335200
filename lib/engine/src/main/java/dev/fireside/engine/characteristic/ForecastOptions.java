package dev.fireside.engine.characteristic;

import dev.fireside.engine.Require;
import dev.fireside.engine.boiler.Unit;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a load plan is to be read. Every part is optional.
 *
 * @param characteristic the name of a stored characteristic
 * @param to when the plan's last load ends; by default it lasts as long as the one before it
 * @param stockT the actual fuel in stock when the plan starts
 * @param ncvKjPerKg of the fuel that will be burnt; by default that of the latest sample
 */
public record ForecastOptions(
        @Nullable String characteristic,
        @Nullable LoadKind against,
        @Nullable Unit loadUnit,
        @Nullable Instant to,
        @Nullable Double stockT,
        @Nullable Double ncvKjPerKg) {
    public static final ForecastOptions USUAL = new ForecastOptions(null, null, null, null, null, null);

    public ForecastOptions {
        Require.between("stockT", stockT, 0, 1e9);
        FitOptions.requireCalorificValue("ncvKjPerKg", ncvKjPerKg);
    }

    /** The kind of load that is named, or else that a flow as the unit implies; null for the boiler's usual one. */
    public @Nullable LoadKind kindOfLoad() {
        boolean flow = loadUnit != null && loadUnit.dimension() == Unit.Dimension.MASS_FLOW;
        return against == null && flow ? LoadKind.STEAM_FLOW : against;
    }
}
