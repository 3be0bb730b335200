package dev.fireside.engine.network;

import java.util.Arrays;

/** The range of each column in training, which is mapped to ±1. A column that never varied is mapped to 0. */
public record Scaling(double[] least, double[] most) {

    public static Scaling of(double[][] rows) {
        double[] least = rows[0].clone();
        double[] most = rows[0].clone();
        for (double[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                least[i] = Math.min(least[i], row[i]);
                most[i] = Math.max(most[i], row[i]);
            }
        }
        return new Scaling(least, most);
    }

    static Scaling of(double[] column) {
        var range = Arrays.stream(column).summaryStatistics();
        return new Scaling(new double[] {range.getMin()}, new double[] {range.getMax()});
    }

    public double[] scale(double[] row) {
        double[] scaled = new double[row.length];
        for (int i = 0; i < row.length; i++) {
            scaled[i] = scale(i, row[i]);
        }
        return scaled;
    }

    double scale(int column, double value) {
        double span = most[column] - least[column];
        return span > 0 ? 2 * (value - least[column]) / span - 1 : 0;
    }

    double restore(int column, double scaled) {
        return least[column] + (scaled + 1) / 2 * (most[column] - least[column]);
    }

    /** Whether every value lies in its column's range, widened at each end by {@code margin} of the range. */
    public boolean covers(double[] row, double margin) {
        for (int i = 0; i < row.length; i++) {
            double room = margin * (most[i] - least[i]);
            if (!(row[i] >= least[i] - room && row[i] <= most[i] + room)) {
                return false;
            }
        }
        return true;
    }
}
