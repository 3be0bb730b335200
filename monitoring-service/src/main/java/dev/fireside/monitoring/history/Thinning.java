package dev.fireside.monitoring.history;

import dev.fireside.engine.series.Series;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.formats.samples.SeriesBuilder;

/**
 * Thins a series for a chart. Of each of a number of equal stretches of time it keeps the lowest sample, the highest
 * and a bad one, so that no peak and no fault disappears.
 */
final class Thinning {
    private static final int KEPT_PER_STRETCH = 3;

    private final int mostPoints;
    private final long fromMs;
    private final long stretchMs;
    private final SeriesBuilder whole = new SeriesBuilder();
    private final long[] times;
    private final double[] values;
    private final boolean[] taken;
    private long count;

    Thinning(TimeRange range, int mostPoints) {
        this.mostPoints = mostPoints;
        int stretches = mostPoints / KEPT_PER_STRETCH;
        fromMs = range.fromMs();
        stretchMs = (range.toMs() - fromMs) / stretches + 1;
        times = new long[KEPT_PER_STRETCH * stretches];
        values = new double[times.length];
        taken = new boolean[times.length];
    }

    void add(Series series) {
        count += series.size();
        if (count <= mostPoints) {
            whole.add(series);
        }
        for (int i = 0; i < series.size(); i++) {
            long time = series.timesMs()[i];
            double value = series.values()[i];
            int lowest = KEPT_PER_STRETCH * (int) ((time - fromMs) / stretchMs);
            if (Double.isNaN(value)) {
                keep(lowest + 2, time, value, false);
            } else {
                keep(lowest, time, value, value < values[lowest]);
                keep(lowest + 1, time, value, value >= values[lowest + 1]);
            }
        }
    }

    private void keep(int place, long time, double value, boolean better) {
        if (better || !taken[place]) {
            taken[place] = true;
            times[place] = time;
            values[place] = value;
        }
    }

    boolean thinned() {
        return count > mostPoints;
    }

    Series series() {
        if (!thinned()) {
            return whole.build();
        }
        SeriesBuilder kept = new SeriesBuilder();
        for (int place = 0; place < times.length; place++) {
            if (taken[place]) {
                kept.add(times[place], values[place]);
            }
        }
        return kept.build();
    }
}
