package dev.fireside.simulator;

/**
 * A simulated surface's soot blowers, the plant's limits on them, and what its operators do without advice.
 *
 * @param lossToFuelShare the share of the surface's loss that costs fuel
 */
public record Blowers(
        double steamFlowKgPerS, double warmUpSteamKg, double lossToFuelShare, Span durationS, Span intervalS) {

    /** The fuel heat that a kilogram of blowing steam costs. */
    public static final double STEAM_COST_KJ_PER_KG = 3000;

    /** The limits of a time, and about what operators make it. */
    public record Span(double least, double habit, double most) {}
}
