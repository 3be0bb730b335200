package dev.fireside.engine.airpreheater;

import dev.fireside.engine.numeric.Statistics;
import java.util.Objects;

/**
 * Values that stand in for slow signals which are absent or have failed.
 *
 * @param airRatio air over stoichiometric air
 * @param leakage by mass of inlet gas
 */
public record Typical(double airRatio, double leakage, double primaryAirShare) {
    private static final double USUAL_AIR_RATIO = 1.3;
    private static final double USUAL_LEAKAGE_PCT = 6;
    private static final double USUAL_PRIMARY_AIR_SHARE = 0.25;

    static Typical of(AirPreheater.Design design) {
        return new Typical(
                USUAL_AIR_RATIO,
                Objects.requireNonNullElse(design.leakagePct(), USUAL_LEAKAGE_PCT) / 100,
                Objects.requireNonNullElse(design.primaryAirShare(), USUAL_PRIMARY_AIR_SHARE));
    }

    /** The medians of what was measured, and these values for the rest. */
    Typical updatedBy(Measurements measured) {
        return new Typical(
                or(Statistics.median(measured.airRatio), airRatio),
                Math.max(0, or(Statistics.median(measured.leakage), leakage)),
                or(Statistics.median(measured.primaryAirShare), primaryAirShare));
    }

    static double or(double measured, double standIn) {
        return Double.isNaN(measured) ? standIn : measured;
    }
}
