package dev.fireside.engine.sootblowing;

import dev.fireside.engine.Require;
import dev.fireside.engine.steam.Steam;
import dev.fireside.engine.steam.SteamState;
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
    private static final double MAKE_UP_WATER_KJ_PER_KG = 84;
    private static final double USUAL_EFFICIENCY_PCT = 90;

    public BlowingSteam {
        Require.between("pressureMpa", pressureMpa, 0.1, 30);
        Require.between("temperatureC", temperatureC, 100, 650);
        Require.between("sinkEnthalpyKjPerKg", sinkEnthalpyKjPerKg, 0, 2650);
        Require.between("boilerEfficiencyPct", boilerEfficiencyPct, 30, 100);
        new SteamState(pressureMpa, temperatureC, null).steamEnthalpy();
    }

    /** The fuel heat that a kilogram costs: Shi's (19), over the boiler's efficiency. */
    public double costKjPerKg() {
        double sink = sinkEnthalpyKjPerKg == null ? MAKE_UP_WATER_KJ_PER_KG : sinkEnthalpyKjPerKg;
        double efficiencyPct = boilerEfficiencyPct == null ? USUAL_EFFICIENCY_PCT : boilerEfficiencyPct;
        return Math.max(0, Steam.steamEnthalpy(pressureMpa, temperatureC) - sink) * 100 / efficiencyPct;
    }
}
