package dev.fireside.engine.thermal;

import dev.fireside.engine.fuel.Analysis;

/**
 * Carbon in the slag of a pulverised-coal furnace, (4) and (5) of Li et al.: −20 (α + Δα − 0.05) + 255.8 β. The
 * denominator of (5) is C + 0.375 S, which the paper misprints.
 */
final class SlagCarbon {
    private SlagCarbon() {}

    /** β of (5). */
    static double fuelFactor(Analysis fuel) {
        return 2.35
                * (fuel.hydrogenPct() - 0.126 * fuel.oxygenPct() + 0.038 * fuel.nitrogenPct())
                / (fuel.carbonPct() + 0.375 * fuel.sulphurPct());
    }

    /**
     * Held at zero where the correlation goes below it.
     *
     * @param exhaustAirRatio α + Δα: the furnace's air ratio and all leakage up to the air preheater's outlet
     */
    static double pct(Analysis fuel, double exhaustAirRatio) {
        return Math.max(0, Math.min(50, -20 * (exhaustAirRatio - 0.05) + 255.8 * fuelFactor(fuel)));
    }
}
