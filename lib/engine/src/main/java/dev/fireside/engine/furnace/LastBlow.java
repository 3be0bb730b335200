package dev.fireside.engine.furnace;

import dev.fireside.engine.boiler.Plant;
import dev.fireside.engine.series.Grid;
import dev.fireside.engine.series.Series;
import dev.fireside.engine.sootblowing.Blowing;
import dev.fireside.engine.sootblowing.Sequence;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When blowers last ran, and which, as known at each minute. A blow log will not do here: it joins a pulse to a later
 * one, which a row must not know of.
 */
final class LastBlow {
    private static final Duration MEMORY = Duration.ofDays(7);
    private static final long LONGEST_RUN_MS = Math.round(1000 * Sequence.LONGEST_DURATION_S);

    private final Grid grid;
    /** The place in the definition of the sequence that runs in each row; −1 for none. */
    private final int[] running;

    private final int[] lastRow;

    LastBlow(Plant plant, @Nullable Blowing blowing, Grid minutes) {
        grid = minutes.startingEarlier(MEMORY);
        running = new int[grid.size()];
        Arrays.fill(running, -1);
        List<Sequence> sequences = blowing == null ? List.of() : blowing.sequences();
        for (int place = 0; place < sequences.size(); place++) {
            String tag = sequences.get(place).tag();
            if (tag != null) {
                Grid read = grid.startingEarlier(Duration.ofMillis(LONGEST_RUN_MS));
                mark(plant.history().read(tag, read.range()), place);
            }
        }
        lastRow = new int[grid.size()];
        Arrays.setAll(lastRow, row -> running[row] >= 0 ? row : row == 0 ? -1 : lastRow[row - 1]);
    }

    /** A tag is held as a step until its next sample, and a pulse between two rows counts at the later one. */
    private void mark(Series tag, int place) {
        long[] times = tag.timesMs();
        for (int i = 0; i < times.length; i++) {
            if (Math.abs(tag.values()[i]) > 0) {
                long untilMs =
                        Math.min(times[i] + LONGEST_RUN_MS, i + 1 < times.length ? times[i + 1] : Long.MAX_VALUE);
                int from = grid.indexAt(times[i] - 1) + 1;
                int to = Math.min(grid.size(), grid.indexAt(untilMs - 1) + 1);
                for (int row = from; row < Math.max(to, Math.min(grid.size(), from + 1)); row++) {
                    running[row] = place;
                }
            }
        }
    }

    /** Seconds since blowers last ran: 0 while they do, NaN where they have not for a week. */
    double sinceS(long timeMs) {
        int row = grid.indexAt(timeMs);
        double sinceS = lastRow[row] < 0 ? Double.NaN : (row - lastRow[row]) * grid.stepS();
        return sinceS < MEMORY.toSeconds() ? sinceS : Double.NaN;
    }

    /** The place in the definition, from 0, of the sequence that ran last. */
    double sequence(long timeMs) {
        return Double.isNaN(sinceS(timeMs)) ? Double.NaN : running[lastRow[grid.indexAt(timeMs)]];
    }
}
