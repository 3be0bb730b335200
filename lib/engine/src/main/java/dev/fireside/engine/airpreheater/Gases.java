package dev.fireside.engine.airpreheater;

import dev.fireside.engine.combustion.Combustion;
import dev.fireside.engine.fuel.Analysis;
import dev.fireside.engine.fuel.Fuel;
import dev.fireside.engine.gas.Air;
import org.jspecify.annotations.Nullable;

/**
 * The air and flue gas of one fuel, as an air preheater sees them. Specific heats are means, in kJ/(kg K).
 *
 * @param assumed true where no fuel is known and a bituminous coal stands in
 */
record Gases(Combustion combustion, double ncvKjPerKg, boolean assumed) {
    private static final Analysis USUAL_COAL =
            Fuel.ultimate(Fuel.Kind.COAL, 60, 4, 8, 1, 1, 16, 10).analysis();
    /** Keeps a mean specific heat defined over no rise in temperature. */
    private static final double LEAST_RISE_K = 1e-3;

    static Gases of(@Nullable Analysis known) {
        Analysis fuel = known == null ? USUAL_COAL : known;
        return new Gases(Combustion.of(fuel), fuel.ncvKjPerKg(), known == null);
    }

    static double airSpecificHeat(double fromC, double toC) {
        return Math.abs(toC - fromC) < LEAST_RISE_K
                ? Air.USUAL.specificHeat(fromC)
                : (Air.USUAL.enthalpy(toC) - Air.USUAL.enthalpy(fromC)) / (toC - fromC);
    }

    double gasSpecificHeat(double airRatio, double fromC, double toC) {
        double endC = Math.abs(toC - fromC) < LEAST_RISE_K ? fromC + LEAST_RISE_K : toC;
        return (combustion.flueGasHeatKj(airRatio, endC) - combustion.flueGasHeatKj(airRatio, fromC))
                / ((endC - fromC) * gasKgPerKg(airRatio));
    }

    double airRatio(double oxygenPct, boolean wet) {
        return wet ? combustion.airRatioFromWetOxygen(oxygenPct) : combustion.airRatioFromDryOxygen(oxygenPct);
    }

    double gasKgPerKg(double airRatio) {
        return combustion.flueGasKg(airRatio);
    }

    /**
     * The air that leaked in, by mass of the gas that entered. Where the fuel is unknown it is equation (16) of Shi et
     * al., whose factor of 0.9 suits coal only; otherwise it is a mass balance.
     */
    double leakage(double inletAirRatio, double outletAirRatio) {
        if (assumed) {
            double inlet = combustion.oxygenDryPct(inletAirRatio);
            double outlet = combustion.oxygenDryPct(outletAirRatio);
            return 0.9 * (outlet - inlet) / (21 - outlet);
        }
        return gasKgPerKg(outletAirRatio) / gasKgPerKg(inletAirRatio) - 1;
    }
}
