package dev.fireside.engine.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fireside.engine.fuel.Analysis;
import dev.fireside.engine.fuel.Fuel;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values are those of the law that the tests were drawn from. */
class FlyAshTrainingTest {

    private static double carbonPct(double excessAirPct) {
        return 6 * Math.exp(-(excessAirPct - 15) / 25);
    }

    /** The further inputs lie between 15 and 35, and the first is the volatile matter. */
    private static List<FlyAshTest> tests(int count, int further, DoubleUnaryOperator ofVolatiles) {
        Random random = new Random(6);
        return IntStream.range(0, count)
                .mapToObj(test -> {
                    Map<String, Double> inputs = IntStream.range(0, further)
                            .boxed()
                            .collect(Collectors.toMap(
                                    i -> i == 0 ? "volatilePct" : "damper " + i, i -> 15 + 20 * random.nextDouble()));
                    double air = 15 + 25 * random.nextDouble();
                    double carbon = carbonPct(air) * ofVolatiles.applyAsDouble(inputs.get("volatilePct"));
                    return new FlyAshTest(
                            60 + 40 * random.nextDouble(),
                            air,
                            null,
                            carbon * (1 + 0.03 * random.nextGaussian()),
                            inputs);
                })
                .toList();
    }

    private static Analysis coal(double volatilePct) {
        return Fuel.ultimate(Fuel.Kind.COAL, 58.6, 3.4, 6.3, 1.0, 0.9, 21.3, 8.5)
                .with(volatilePct, 23_450.0, null)
                .analysis();
    }

    @Test
    void aNetworkLearnsWhatTheFuelDoes() {
        FlyAshModel model = FlyAshTraining.train(tests(40, 2, volatiles -> 25 / volatiles), null, null, null, 1);

        assertThat(model.fit().method()).isEqualTo(FlyAshMethod.NETWORK);
        for (double volatilePct : new double[] {18, 32}) {
            assertThat(model.at(80, coal(volatilePct)).orElseThrow().carbonPct(25))
                    .isCloseTo(carbonPct(25) * 25 / volatilePct, withinPercentage(6));
        }
        assertThat(model.at(40, coal(25))).isEmpty();
    }

    @Test
    void thePapersNetworkIsTrainedAndLosesWhereItsInputsAreNoise() {
        FlyAshModel model = FlyAshTraining.train(tests(16, 19, volatiles -> 1), null, null, null, 1);

        assertThat(model.fit().reason()).contains("21-24-1");
        assertThat(model.fit().method()).isEqualTo(FlyAshMethod.CURVE);
        assertThat(model.at(80, coal(25)).orElseThrow().carbonPct(25)).isCloseTo(carbonPct(25), withinPercentage(4));
    }

    @Test
    void refusesTestsInWhichAirOnlyFollowsLoad() {
        List<FlyAshTest> scheduled = IntStream.range(0, 10)
                .mapToObj(i -> new FlyAshTest(100 - 5 * i, 20.0 + 2 * i, null, 4 - 0.2 * i, Map.of()))
                .toList();

        assertThatThrownBy(() -> FlyAshTraining.train(scheduled, null, null, null, 1))
                .hasMessageContaining("fixed by load");
    }
}
