package dev.fireside.engine.characteristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static Comparison compare(int seed, int secondFirstDay, double factor) {
        Random random = new Random(seed);
        return Comparison.of(
                Curves.fit(Curves.days(random, 0, 30, 1)), Curves.fit(Curves.days(random, secondFirstDay, 30, factor)));
    }

    /** A 95 % interval should cry wolf about 10 times in 200. Counting the points as independent gives over 100. */
    @Test
    void dayToDayScatterIsSeldomTakenForADifference() {
        long alarms = IntStream.range(0, 200)
                .filter(seed -> compare(seed, 40, 1).verdict() != Comparison.Verdict.WITHIN_SCATTER)
                .count();

        assertThat(alarms).isBetween(3L, 20L);
    }

    @Test
    void aLaterRiseIsAMaintenanceSignalAndASecondBodyIsNot() {
        Comparison later = compare(1, 40, 1.03);
        Comparison alongside = compare(1, 0, 1.03);

        assertThat(3.0).isBetween(later.lowerPct(), later.upperPct());
        assertThat(later.maintenanceSignal()).isTrue();
        assertThat(alongside.verdict()).isEqualTo(Comparison.Verdict.MORE_FUEL);
        assertThat(alongside.maintenanceSignal()).isFalse();
        assertThat(compare(1, 40, 0.97).verdict()).isEqualTo(Comparison.Verdict.LESS_FUEL);
    }

    @Test
    void curvesThatCrossDifferInShape() {
        List<Point> points = Curves.days(new Random(2), 0, 30, 1);
        List<Point> tilted = points.stream()
                .map(point -> new Point(point.load(), point.fuel() + 0.02 * (point.load() - 225), point.time()))
                .toList();

        assertThat(Comparison.of(Curves.fit(points), Curves.fit(tilted)).verdict())
                .isEqualTo(Comparison.Verdict.DIFFERENT_SHAPE);
    }

    @Test
    void givesNoVerdictThatThePointsCannotBear() {
        Characteristic low = Curves.fit(Curves.exact(100, 130, 160));

        assertThat(Comparison.of(low, low).verdict()).isEqualTo(Comparison.Verdict.UNKNOWN);
        assertThatThrownBy(() -> Comparison.of(low, Curves.fit(Curves.exact(200, 230, 260))))
                .hasMessageContaining("share no range");
    }
}
