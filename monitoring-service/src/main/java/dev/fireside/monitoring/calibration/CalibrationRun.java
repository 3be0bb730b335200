package dev.fireside.monitoring.calibration;

import dev.fireside.engine.Words;
import dev.fireside.engine.series.TimeRange;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A calibration of some of a boiler's surfaces. It is {@code DONE} where at least one of them got a model.
 *
 * @param step what is being done or, once it has ended, how it ended
 */
record CalibrationRun(
        UUID id,
        String boiler,
        State state,
        Cause cause,
        double progressPct,
        @Nullable String step,
        int definitionVersion,
        Instant from,
        Instant to,
        Instant createdAt,
        @Nullable Instant finishedAt,
        List<String> surfaces,
        List<Outcome> outcomes) {

    enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED
    }

    enum Cause {
        REQUEST,
        /** A request to learn without regard to the model in service. */
        FRESH_START,
        NO_MODEL,
        SCHEDULE;

        boolean isByAPerson() {
            return this == REQUEST || this == FRESH_START;
        }

        @Override
        public String toString() {
            return Words.kebab(this);
        }
    }

    /** What became of one surface: a model with its fit, or no version and the reason in {@code verdict}. */
    record Outcome(
            String surface,
            @Nullable Integer modelVersion,
            boolean accepted,
            String verdict,
            @Nullable String method,
            Map<String, Double> fit,
            List<String> notes) {}

    TimeRange range() {
        return new TimeRange(from, to);
    }
}
