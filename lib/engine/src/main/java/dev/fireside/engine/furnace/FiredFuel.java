package dev.fireside.engine.furnace;

import dev.fireside.engine.combustion.Combustion;
import dev.fireside.engine.fuel.Analysis;

/** A fuel with the heat that its air, flue gas and fly ash carry, for each kg of fuel and above 25 °C. */
record FiredFuel(Analysis analysis, Combustion combustion) {
    private static final double FLY_ASH_SHARE = 0.9;
    private static final double REFERENCE_C = 25;

    FiredFuel(Analysis analysis) {
        this(analysis, Combustion.of(analysis));
    }

    double ncvKjPerKg() {
        return analysis.ncvKjPerKg();
    }

    double airRatio(double oxygenPct, boolean wet) {
        return wet ? combustion.airRatioFromWetOxygen(oxygenPct) : combustion.airRatioFromDryOxygen(oxygenPct);
    }

    /** Of the stoichiometric air. */
    double airKjPerKg(double temperatureC) {
        return combustion.airHeatKj(1, temperatureC);
    }

    /** I of Xu et al.: the flue gas with its fly ash, whose mean specific heat is about 1 kJ/(kg K) up to 1100 °C. */
    double enthalpyKjPerKg(double airRatio, double temperatureC) {
        double ashKjPerKg = (temperatureC - REFERENCE_C) * (0.8 + 1.8e-4 * temperatureC);
        return combustion.flueGasHeatKj(airRatio, temperatureC) + FLY_ASH_SHARE * analysis.ashPct() / 100 * ashKjPerKg;
    }
}
