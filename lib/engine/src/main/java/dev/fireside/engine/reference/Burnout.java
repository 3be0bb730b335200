package dev.fireside.engine.reference;

import java.util.function.DoubleUnaryOperator;

/**
 * Carbon in fly ash against excess air, at one load and fuel. It works in odds, C / (100 − C), which is the mass of
 * carbon for each of ash and so in proportion to the loss.
 *
 * @param odds of the excess air in per cent
 * @param leastExcessAirPct with {@code mostExcessAirPct}, the range in which it can be believed
 */
record Burnout(FlyAshMethod method, DoubleUnaryOperator odds, double leastExcessAirPct, double mostExcessAirPct) {
    /** The part of the carbon at the known point that more air would burn. */
    private static final double AIR_STARVED_SHARE = 0.35;

    /** That part falls by a factor of e for this share of the known excess air. */
    private static final double FADING_SHARE = 0.4;

    /** Weaker jets mix worse: the points of excess air that each point of load less asks for. */
    private static final double MORE_AIR_PER_LOAD = 0.3;

    private static final double MOST_ODDS = 4;

    /** The fallback through a known point. The carbon that air cannot help goes with load, as residence time shortens. */
    static Burnout fallback(double knownLoadPct, double knownExcessAirPct, double knownCarbonPct, double loadPct) {
        double known = oddsOf(knownCarbonPct);
        double floor = (1 - AIR_STARVED_SHARE) * loadPct / knownLoadPct;
        double needed = usualExcessAirPct(knownLoadPct, knownExcessAirPct, loadPct);
        double fading = FADING_SHARE * Math.max(10, knownExcessAirPct);
        return new Burnout(
                FlyAshMethod.FALLBACK,
                excess -> known * (floor + AIR_STARVED_SHARE * Math.exp((needed - excess) / fading)),
                0,
                Double.POSITIVE_INFINITY);
    }

    /** The excess air at a load that mixes as well as a known one does at its load. */
    static double usualExcessAirPct(double knownLoadPct, double knownExcessAirPct, double loadPct) {
        return knownExcessAirPct + MORE_AIR_PER_LOAD * (knownLoadPct - loadPct);
    }

    static double oddsOf(double carbonPct) {
        return carbonPct / (100 - carbonPct);
    }

    static double pctOf(double odds) {
        double held = Math.min(MOST_ODDS, odds);
        return 100 * held / (1 + held);
    }

    double carbonPct(double excessAirPct) {
        return pctOf(oddsAt(excessAirPct));
    }

    /** What a carbon that was seen at one excess air becomes at another. */
    double moved(double carbonPct, double fromExcessAirPct, double toExcessAirPct) {
        double before = oddsAt(fromExcessAirPct);
        return before > 0 && fromExcessAirPct != toExcessAirPct
                ? pctOf(oddsOf(carbonPct) * oddsAt(toExcessAirPct) / before)
                : carbonPct;
    }

    private double oddsAt(double excessAirPct) {
        return odds.applyAsDouble(Math.max(leastExcessAirPct, Math.min(mostExcessAirPct, excessAirPct)));
    }
}
