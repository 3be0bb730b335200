package dev.fireside.engine.sootblowing;

import dev.fireside.engine.Require;
import org.jspecify.annotations.Nullable;

/**
 * The steam at the blowers' inlet.
 *
 * @param sinkEnthalpyKjPerKg what it is valued against: make-up water by default, or the condenser's inlet
 * @param boilerEfficiencyPct on net calorific value, to turn the steam's heat into fuel heat
 */
public record BlowingSteam(
        double pressureMpa,
        double temperatureC,
        @Nullable Double sinkEnthalpyKjPerKg,
        @Nullable Double boilerEfficiencyPct) {
    public BlowingSteam {
        Require.between("pressureMpa", pressureMpa, 0.1, 30);
        Require.between("temperatureC", temperatureC, 100, 650);
        Require.between("sinkEnthalpyKjPerKg", sinkEnthalpyKjPerKg, 0, 2650);
        Require.between("boilerEfficiencyPct", boilerEfficiencyPct, 30, 100);
    }
}
