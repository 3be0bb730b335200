package dev.fireside.engine.airpreheater;

import dev.fireside.engine.Words;
import dev.fireside.engine.surface.SurfaceModel;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What calibration learned of an air preheater.
 *
 * @param fittedOnChanges whether the baseline was fitted on changes between blows, and not on levels
 * @param cleanScale the clean coefficient at the baseline's reference, in kW/K; for the correlation, its Cs Cz
 * @param cleanSince the start of the history in which the clean state was found
 */
public record AirPreheaterModel(
        String method,
        FlowSource flowSource,
        Typical typical,
        Baseline baseline,
        boolean fittedOnChanges,
        Experience experience,
        double cleanScale,
        Instant cleanSince,
        Map<String, Double> fit,
        List<String> notes)
        implements SurfaceModel {

    static final String LEARNED = "learned";
    static final String CORRELATION = "correlation";
    static final String SCATTER_PCT = "scatterPct";
    static final String USABLE_HISTORY_S = "usableHistoryS";

    private static final double SHORT_HISTORY_S = 6 * 86_400;
    /** Without blows, clean is the 95th percentile, and the 5th lies this many standard deviations below it. */
    private static final double CLEAN_SCATTERS = 3.3;

    /** The range of operation that calibrations have seen. */
    public record Experience(double leastFlowKgPerS, double mostFlowKgPerS, double leastXRatio, double mostXRatio) {
        private static final double FLOW_MARGIN = 1.2;
        private static final double X_RATIO_MARGIN = 1.15;

        boolean coversFlow(double flowKgPerS) {
            return flowKgPerS >= leastFlowKgPerS / FLOW_MARGIN && flowKgPerS <= mostFlowKgPerS * FLOW_MARGIN;
        }

        /** Fouling leaves the X-ratio alone, so a strange one means a failing sensor or an open bypass. */
        boolean coversXRatio(double xRatio) {
            return xRatio >= leastXRatio / X_RATIO_MARGIN && xRatio <= mostXRatio * X_RATIO_MARGIN;
        }

        Experience with(Experience other) {
            return new Experience(
                    Math.min(leastFlowKgPerS, other.leastFlowKgPerS),
                    Math.max(mostFlowKgPerS, other.mostFlowKgPerS),
                    Math.min(leastXRatio, other.leastXRatio),
                    Math.max(mostXRatio, other.mostXRatio));
        }
    }

    static String methodFor(AirPreheater heater) {
        return heater.known().geometry() == null ? LEARNED : CORRELATION;
    }

    /** What a reader of the cleanliness must know of how its clean state was found. */
    Optional<String> caveat() {
        double usableS = fit.getOrDefault(USABLE_HISTORY_S, Double.NaN);
        if (usableS < SHORT_HISTORY_S) {
            return Optional.of("The model rests on only " + Words.duration(usableS) + " of history, in which the heater"
                    + " may never have been clean: the cleanliness may read too high, and the loss too low.");
        }
        Double scatterPct = fit.get(SCATTER_PCT);
        return fittedOnChanges || scatterPct == null
                ? Optional.empty()
                : Optional.of(Words.format(
                        "With no blows to learn from, fouling cannot be told from the readings' scatter: a cleanliness"
                                + " above %.2f may be that of a clean heater.",
                        1 - CLEAN_SCATTERS * scatterPct / 100));
    }

    AirPreheaterModel finished(double scale, Instant since, Map<String, Double> figures, List<String> remarks) {
        return new AirPreheaterModel(
                method, flowSource, typical, baseline, fittedOnChanges, experience, scale, since, figures, remarks);
    }
}
