package dev.fireside.platform.web;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Require;
import dev.fireside.engine.Words;
import dev.fireside.engine.series.Grid;
import dev.fireside.engine.series.History;
import dev.fireside.engine.series.TimeRange;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The {@code from}, {@code to} and {@code stepS} of a request. */
public final class Ranges {
    /** A leap year of minutes, and a little more. */
    public static final int MOST_ROWS = 550_000;

    private static final int DAY_S = 86_400;
    private static final int USUAL_MOST_ROWS = 3000;
    private static final int[] USUAL_STEPS_S = {60, 300, 600, 1800, 3600, 4 * 3600, DAY_S};

    private Ranges() {}

    /** Without {@code to}, the range ends with the history; without {@code from}, it is {@code usual} long. */
    public static TimeRange of(History history, @Nullable Instant from, @Nullable Instant to, Duration usual) {
        if (from != null && to != null) {
            return new TimeRange(from, to);
        }
        TimeRange span = requireSpan(history);
        if (from != null) {
            return new TimeRange(from, from.isAfter(span.to()) ? from : span.to());
        }
        Instant end = to == null ? span.to() : to;
        return new TimeRange(end.isBefore(span.from()) ? end : span.from(), end).last(usual);
    }

    public static TimeRange requireSpan(History history) {
        return history.span()
                .orElseThrow(() -> Refusal.unusable("no-history", "The boiler has no history yet. Import some first."));
    }

    /** Without {@code stepS}, the step is a round one that suits a chart. */
    public static Grid grid(TimeRange range, @Nullable Integer stepS) {
        Require.between("stepS", stepS, 1, 31 * DAY_S);
        long lengthS = range.length().toSeconds();
        int step = stepS != null
                ? stepS
                : Arrays.stream(USUAL_STEPS_S)
                        .filter(usual -> lengthS / usual <= USUAL_MOST_ROWS)
                        .findFirst()
                        .orElse(DAY_S);
        if (lengthS / step > MOST_ROWS) {
            throw Refusal.tooLarge(
                            "too-many-rows",
                            Words.format(
                                    "That is %,d rows, and an answer has at most %,d. Ask for a shorter range or a"
                                            + " longer step.",
                                    lengthS / step, MOST_ROWS))
                    .field("stepS");
        }
        return Grid.over(range, Duration.ofSeconds(step));
    }

    public static Instant[] times(Grid grid) {
        Instant[] times = new Instant[grid.size()];
        Arrays.setAll(times, grid::time);
        return times;
    }
}
