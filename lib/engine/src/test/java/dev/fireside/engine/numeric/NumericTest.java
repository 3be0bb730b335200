package dev.fireside.engine.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

/** Expected values are those of Commons Math's own statistics, or closed forms. */
class NumericTest {
    private static final double CLOSE = 1e-9;

    @Property(seed = "3", tries = 50)
    void statisticsSkipMissingValues(@ForAll long seed) {
        Random random = new Random(seed);
        double[] x = random.doubles(random.nextInt(3, 40)).toArray();
        double[] y = random.doubles(x.length).toArray();
        double[] holed = Arrays.copyOf(x, x.length + 1);
        holed[x.length] = Double.NaN;
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);

        assertThat(Statistics.standardDeviation(holed)).isCloseTo(new StandardDeviation().evaluate(x), within(CLOSE));
        assertThat(Statistics.quantile(holed, 0.37)).isCloseTo(percentile.evaluate(x, 37), within(CLOSE));
        assertThat(Statistics.correlation(holed, Arrays.copyOf(y, holed.length)))
                .isCloseTo(new PearsonsCorrelation().correlation(x, y), within(CLOSE));
    }

    @Test
    void noValuesGiveNaN() {
        double[] none = {Double.NaN};

        assertThat(Statistics.mean(none)).isNaN();
        assertThat(Statistics.median(none)).isNaN();
        assertThat(Statistics.robustSpread(none)).isNaN();
    }

    @Property(seed = "4", tries = 30)
    void aFitAndItsErrorsMatchOrdinaryLeastSquaresOnColumnsOfAnyScale(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] rows = IntStream.range(0, 30)
                .mapToObj(i -> new double[] {1, 1e5 * random.nextDouble(), 1e-3 * random.nextDouble()})
                .toArray(double[][]::new);
        double[] observed = random.doubles(rows.length).toArray();
        OLSMultipleLinearRegression peer = new OLSMultipleLinearRegression();
        peer.setNoIntercept(true);
        peer.newSampleData(observed, rows);

        LinearFit fit = LinearFit.of(rows, observed).solve().orElseThrow();

        assertThat(fit.coefficients()).containsExactly(peer.estimateRegressionParameters(), within(1e-7));
        assertThat(fit.standardError(2)).isCloseTo(peer.estimateRegressionParametersStandardErrors()[2], within(1e-7));
    }

    @Test
    void weightsAndAPriorGiveTheirWeightedMean() {
        LinearFit fit = LinearFit.of(new double[][] {{1}, {1}, {1}}, new double[] {2, 6, Double.NaN})
                .weights(new double[] {1, 3, 1})
                .ridge(new double[] {4}, new double[] {10})
                .solve()
                .orElseThrow();

        assertThat(fit.coefficients()[0]).isCloseTo((2 + 3 * 6 + 4 * 10) / 8.0, within(CLOSE));
        assertThat(fit.count()).isEqualTo(2);
    }

    @Test
    void aRobustFitWithstandsOutliers() {
        Random random = new Random(5);
        double[][] rows =
                IntStream.range(0, 200).mapToObj(i -> new double[] {1, i}).toArray(double[][]::new);
        double[] observed = IntStream.range(0, 200)
                .mapToDouble(i -> 3 + 0.5 * i + 0.1 * random.nextGaussian() + (i % 10 == 0 ? 100 : 0))
                .toArray();

        assertThat(LinearFit.of(rows, observed).robust().solve().orElseThrow().coefficients())
                .containsExactly(new double[] {3, 0.5}, within(0.1));
    }

    @Test
    void dependentColumnsHaveNoFit() {
        assertThat(LinearFit.of(new double[][] {{1, 2}, {2, 4}, {3, 6}}, new double[] {1, 2, 4})
                        .solve())
                .isEmpty();
    }
}
