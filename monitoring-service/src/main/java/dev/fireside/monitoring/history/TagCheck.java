package dev.fireside.monitoring.history;

import dev.fireside.engine.boiler.Quantity;
import dev.fireside.engine.boiler.Signal;
import dev.fireside.engine.boiler.Unit;
import dev.fireside.engine.numeric.Statistics;
import dev.fireside.engine.quality.Screening;
import dev.fireside.engine.quality.Status;
import dev.fireside.engine.series.Series;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.formats.history.ImportReport.TagSummary;
import dev.fireside.formats.history.TagProfile;
import dev.fireside.formats.samples.TagLabel;
import dev.fireside.formats.table.UnitText;
import dev.fireside.monitoring.history.TagHealth.State;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out one tag's health. A defined signal is judged as the calculations judge it; any other by its repeats. */
final class TagCheck {
    private static final long LEAST_GAP_MS = 5 * 60_000;
    private static final int SPACINGS_IN_A_GAP = 3;
    private static final long FROZEN_AFTER_MS = 3 * 3_600_000;

    /** What a definition takes a tag for. */
    record Use(
            String path, @Nullable Signal signal, @Nullable Quantity quantity) {}

    private final TagLabel label;
    private final List<Use> uses;
    private final TimeRange range;
    private final TagProfile profile = new TagProfile();
    private final long[] counts = new long[State.values().length];
    private State state = State.MISSING;
    private long spacingMs;
    private long previousMs;
    private long missingMs;
    private long repeatSinceMs;
    private double previous = Double.NaN;

    TagCheck(TagLabel label, List<Use> uses, TimeRange range) {
        this.label = label;
        this.uses = uses;
        this.range = range;
        previousMs = range.fromMs();
    }

    /** Takes the range's samples, a piece at a time and in order. */
    void add(Series series) {
        long[] times = series.timesMs();
        profile.add(series.values());
        if (times.length > 1) {
            double[] spacings = new double[Math.min(1_000, times.length - 1)];
            int stride = (times.length - 1) / spacings.length;
            for (int i = 0; i < spacings.length; i++) {
                spacings[i] = (double) (times[i * stride + 1] - times[i * stride]);
            }
            spacingMs = Math.round(Statistics.median(spacings));
        }
        Signal signal = uses.isEmpty() ? null : uses.get(0).signal();
        Quantity quantity = uses.isEmpty() ? null : uses.get(0).quantity();
        Screening screening = signal == null || quantity == null ? null : new Screening(series, signal, quantity);
        for (int i = 0; i < times.length; i++) {
            missingMs += gapUpTo(times[i]);
            previousMs = times[i];
            state = screening == null ? byRepeats(times[i], series.values()[i]) : stateOf(screening.status(i));
            counts[state.ordinal()]++;
        }
    }

    private long gapUpTo(long timeMs) {
        long elapsedMs = timeMs - previousMs;
        return elapsedMs > Math.max(LEAST_GAP_MS, SPACINGS_IN_A_GAP * spacingMs) ? elapsedMs - spacingMs : 0;
    }

    /** Whole numbers are states and counts, which rightly rest. */
    private State byRepeats(long timeMs, double value) {
        if (value != previous || value == Math.rint(value)) {
            repeatSinceMs = timeMs;
        }
        previous = value;
        return Double.isNaN(value) ? State.BAD : timeMs - repeatSinceMs >= FROZEN_AFTER_MS ? State.FROZEN : State.OK;
    }

    private static State stateOf(Status status) {
        return switch (status) {
            case OK -> State.OK;
            case FROZEN -> State.FROZEN;
            case BAD_SAMPLE -> State.BAD;
            default -> State.IMPLAUSIBLE;
        };
    }

    /** {@code latest} ends with the tag's last sample before the end of the range. */
    TagHealth health(Series latest) {
        TagSummary summary = profile.summary(label);
        long samples = summary.values() + summary.badSamples();
        long lastGapMs = gapUpTo(range.toMs());
        Signal signal = uses.isEmpty() ? null : uses.get(0).signal();
        Unit defined = signal == null ? null : signal.unit();
        boolean onChange = summary.onOff() && signal == null;
        int last = latest.size() - 1;
        return new TagHealth(
                label.tag(),
                label.unit(),
                label.description(),
                uses.stream().map(Use::path).toList(),
                defined,
                defined != null && label.unit() != null && UnitText.contradict(label.unit(), defined),
                lastGapMs > 0 && !onChange ? State.MISSING : state,
                last < 0 ? null : Instant.ofEpochMilli(latest.timesMs()[last]),
                last < 0 ? Double.NaN : latest.values()[last],
                samples,
                100.0 * counts[State.BAD.ordinal()] / samples,
                100.0 * counts[State.FROZEN.ordinal()] / samples,
                signal == null ? Double.NaN : 100.0 * counts[State.IMPLAUSIBLE.ordinal()] / samples,
                samples == 0
                        ? 100
                        : onChange
                                ? Double.NaN
                                : 100.0
                                        * (missingMs + lastGapMs)
                                        / range.length().toMillis(),
                summary.minimum(),
                summary.low(),
                summary.median(),
                summary.high(),
                summary.maximum(),
                summary.onOff());
    }
}
