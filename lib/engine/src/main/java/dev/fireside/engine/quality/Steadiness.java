package dev.fireside.engine.quality;

import dev.fireside.engine.series.Grid;
import java.time.Duration;

/** Finds steady periods from the rows up to each instant. */
public final class Steadiness {
    private Steadiness() {}

    /**
     * True where a row has a value, at least half the rows of the window that ends at it have one, and those lie
     * within {@code band} of each other, as a share of their mean.
     */
    public static boolean[] of(double[] values, Grid grid, Duration window, double band) {
        int rows = (int) Math.max(1, window.toMillis() / grid.stepMs()) + 1;
        boolean[] steady = new boolean[values.length];
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                continue;
            }
            double least = values[row];
            double most = values[row];
            double sum = 0;
            int count = 0;
            for (int i = Math.max(0, row - rows + 1); i <= row; i++) {
                if (!Double.isNaN(values[i])) {
                    least = Math.min(least, values[i]);
                    most = Math.max(most, values[i]);
                    sum += values[i];
                    count++;
                }
            }
            steady[row] = 2 * count > rows && most - least <= band * Math.abs(sum / count);
        }
        return steady;
    }
}
