package dev.fireside.benchmarks;

import dev.fireside.engine.Words;
import dev.fireside.engine.numeric.Statistics;
import java.util.Arrays;

/**
 * A ratio measured in several rounds, and its target.
 *
 * @param detail the figures behind it, with their units
 */
public record Ratio(String what, double[] rounds, boolean higherIsBetter, double target, String detail) {
    public static Ratio atLeast(String what, double target, double[] rounds, String detail) {
        return new Ratio(what, rounds, true, target, detail);
    }

    public static Ratio atMost(String what, double target, double[] rounds, String detail) {
        return new Ratio(what, rounds, false, target, detail);
    }

    /** Round by round, the first over the second. */
    public static double[] over(double[] first, double[] second) {
        double[] ratios = new double[first.length];
        Arrays.setAll(ratios, round -> first[round] / second[round]);
        return ratios;
    }

    boolean met() {
        double median = Statistics.median(rounds);
        return higherIsBetter ? median >= target : median <= target;
    }

    @Override
    public String toString() {
        return Words.format(
                "%s %s: %.3g (%.3g to %.3g in %d rounds; target at %s %s)%n       %s",
                met() ? "met   " : "MISSED",
                what,
                Statistics.median(rounds),
                Statistics.quantile(rounds, 0),
                Statistics.quantile(rounds, 1),
                rounds.length,
                higherIsBetter ? "least" : "most",
                Words.number(target),
                detail);
    }
}
