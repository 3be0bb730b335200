package dev.fireside.engine.characteristic;

import dev.fireside.engine.Require;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One measurement, as a user gives it. One that lacks its load or its fuel, as an outage does, is left out.
 *
 * @param ncvKjPerKg of this point's fuel, where it differs from point to point
 * @param supportFuel the flow of a second fuel, in the unit of {@code fuel}
 */
public record PostedPoint(
        @Nullable Double load,
        @Nullable Double fuel,
        @Nullable Instant time,
        @Nullable Double ncvKjPerKg,
        @Nullable Double supportFuel,
        @Nullable Double auxiliaryPowerMw) {
    private static final double LARGEST = 1e12;

    public PostedPoint {
        Require.between("load", load, 0, LARGEST);
        Require.between("fuel", fuel, 0, LARGEST);
        FitOptions.requireCalorificValue("ncvKjPerKg", ncvKjPerKg);
        Require.between("supportFuel", supportFuel, 0, LARGEST);
        Require.between("auxiliaryPowerMw", auxiliaryPowerMw, 0, 500);
    }
}
