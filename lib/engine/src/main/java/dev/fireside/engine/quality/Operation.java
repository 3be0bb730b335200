package dev.fireside.engine.quality;

import dev.fireside.engine.boiler.Boiler;
import dev.fireside.engine.boiler.BoilerSignal;
import dev.fireside.engine.boiler.Rating;
import dev.fireside.engine.boiler.Signal;
import dev.fireside.engine.series.Grid;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether a boiler is running, row by row.
 *
 * @param loadShare load over the rating; NaN where the definition has no rating, or the row no load
 * @param status {@code OUTAGE}, {@code START_UP} or {@code OK}; a row without a load reading is given the benefit
 */
public record Operation(double[] loadShare, Status[] status) {
    /** How long the metal is given to warm after an outage. A grid needs this much lead for its first rows. */
    public static final Duration START_UP = Duration.ofHours(2);

    private static final double LEAST_LOAD_SHARE = 0.2;
    private static final long LEAST_OUTAGE_MS = 600_000;
    private static final List<BoilerSignal> LOAD_SIGNALS =
            List.of(BoilerSignal.LOAD, BoilerSignal.MAIN_STEAM_FLOW, BoilerSignal.FUEL_FLOW);

    /** The signals that {@link #of} may read, for {@link Readings#fetch}. */
    public static List<Signal> signals(Boiler boiler) {
        return LOAD_SIGNALS.stream()
                .map(boiler.signals()::get)
                .filter(Objects::nonNull)
                .toList();
    }

    public static Operation of(Readings readings) {
        Grid grid = readings.grid();
        Rating rated = Objects.requireNonNullElse(readings.plant().boiler().rated(), new Rating(null, null));
        double[] share = new double[grid.size()];
        Arrays.fill(share, Double.NaN);
        fillShare(share, readings, BoilerSignal.LOAD, rated.loadMw());
        fillShare(share, readings, BoilerSignal.MAIN_STEAM_FLOW, rated.steamFlowKgPerS());
        Trace[] flows = Stream.of(BoilerSignal.MAIN_STEAM_FLOW, BoilerSignal.FUEL_FLOW, BoilerSignal.LOAD)
                .map(readings::of)
                .filter(Objects::nonNull)
                .limit(1)
                .toArray(Trace[]::new);

        Status[] status = new Status[grid.size()];
        long offForMs = 0;
        long warmAtMs = Long.MIN_VALUE;
        for (int row = 0; row < grid.size(); row++) {
            boolean off = Double.isNaN(share[row])
                    ? flows.length > 0 && flows[0].values()[row] == 0
                    : share[row] < LEAST_LOAD_SHARE;
            offForMs = off ? offForMs + grid.stepMs() : 0;
            if (offForMs >= LEAST_OUTAGE_MS) {
                warmAtMs = grid.timeMs(row) + START_UP.toMillis();
            }
            status[row] = off ? Status.OUTAGE : grid.timeMs(row) < warmAtMs ? Status.START_UP : Status.OK;
        }
        return new Operation(share, status);
    }

    private static void fillShare(double[] share, Readings readings, BoilerSignal role, @Nullable Double rating) {
        Trace load = rating == null ? null : readings.of(role);
        for (int row = 0; load != null && rating != null && row < share.length; row++) {
            if (Double.isNaN(share[row])) {
                share[row] = load.values()[row] / rating;
            }
        }
    }
}
