package dev.fireside.engine.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fireside.engine.boiler.Quantity;
import dev.fireside.engine.boiler.Signal;
import dev.fireside.engine.boiler.Unit;
import dev.fireside.engine.series.Grid;
import dev.fireside.engine.series.Series;
import dev.fireside.engine.series.TimeRange;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each fault is put into a made-up signal, so the right verdict is known by construction. */
class ScreeningTest {
    private static final long MINUTE = 60_000;
    private static final Signal TEMPERATURE = Signal.of("t", Unit.CELSIUS);
    private static final Signal FLOW = Signal.of("f", Unit.KG_PER_S);

    static double[] noisy(int size, double level) {
        return new Random(1).doubles(size, level - 0.2, level + 0.2).toArray();
    }

    static Series every(long minutes, double... values) {
        return new Series(
                LongStream.range(0, values.length)
                        .map(i -> i * minutes * MINUTE)
                        .toArray(),
                values);
    }

    private static Trace screened(Series raw, Signal signal, int minutes) {
        Quantity quantity = signal.unit() == Unit.KG_PER_S ? Quantity.FLOW : Quantity.AIR_TEMPERATURE;
        return new Screening(raw, signal, quantity).onto(new Grid(0, MINUTE, minutes));
    }

    private static Trace screened(double[] values, Signal signal) {
        return screened(every(1, values), signal, values.length);
    }

    @Test
    void badAndImpossibleSamplesGiveNoValueAndRawDataStays() {
        double[] values = noisy(20, 30);
        values[5] = Double.NaN;
        values[9] = -9999;
        values[12] = Double.POSITIVE_INFINITY;
        double[] before = values.clone();

        Trace trace = screened(values, TEMPERATURE);

        assertThat(trace.status()[5]).isEqualTo(Status.BAD_SAMPLE);
        assertThat(trace.status()[9]).isEqualTo(Status.IMPOSSIBLE);
        assertThat(trace.status()[12]).isEqualTo(Status.IMPOSSIBLE);
        assertThat(Arrays.stream(trace.values()).filter(Double::isNaN)).hasSize(3);
        assertThat(values).isEqualTo(before);
    }

    @Test
    void unitsAreConvertedBeforeLimitsApply() {
        Trace trace = screened(new double[] {1076, 1076.9}, Signal.of("t", Unit.FAHRENHEIT));

        assertThat(trace.values()[0]).isCloseTo(580, within(1e-9));
    }

    @Test
    void theSampleBeforeASpikeStandsInForIt() {
        double[] values = noisy(40, 30);
        values[20] = 0;

        Trace trace = screened(values, TEMPERATURE);

        assertThat(trace.values()[20]).isEqualTo(values[19]);
        assertThat(trace.values()[21]).isEqualTo(values[21]);
    }

    @Test
    void aStepAndARampAreBelievedFromTheirSecondSample() {
        double[] step = noisy(40, 100);
        IntStream.range(20, 40).forEach(i -> step[i] -= 50);
        double[] ramp = IntStream.range(0, 40)
                .mapToDouble(i -> Math.max(0, 2.0 * (i - 19)))
                .toArray();

        assertThat(screened(step, FLOW).values()).endsWith(Arrays.copyOfRange(step, 21, 40));
        assertThat(screened(ramp, FLOW).values()).endsWith(Arrays.copyOfRange(ramp, 21, 40));
    }

    @Test
    void aThermocoupleThatDropsToZeroIsNeverBelieved() {
        double[] values = noisy(600, 25);
        Arrays.fill(values, 150, 500, 0);

        Trace trace = screened(values, TEMPERATURE);

        assertThat(trace.values()).doesNotContain(0.0);
        assertThat(trace.status()[499]).isEqualTo(Status.FROZEN);
        assertThat(trace.values()[501]).isEqualTo(values[501]);
    }

    @Test
    void aSpikeInHourlyDataIsLeftOutWithNoStandIn() {
        Trace trace = screened(every(60, 300, 310, 290, 305, 0, 300), TEMPERATURE, 301);

        assertThat(trace.status()[240]).isEqualTo(Status.SPIKE);
        assertThat(trace.values()[300]).isEqualTo(300);
    }

    @Test
    void aLivelySensorIsFrozenAfterMinutes() {
        double[] values = noisy(300, 30);
        Arrays.fill(values, 200, 260, values[200]);

        Status[] status = screened(values, TEMPERATURE).status();

        assertThat(Arrays.copyOfRange(status, 206, 260)).containsOnly(Status.FROZEN);
        assertThat(Arrays.copyOfRange(status, 260, 300)).containsOnly(Status.OK);
    }

    @Test
    void aRoundedSensorMayRestForAlmostThreeHours() {
        double[] values = Arrays.stream(noisy(500, 30.5)).map(Math::rint).toArray();
        values[199] = 31;
        Arrays.fill(values, 200, 500, 30);

        Status[] status = screened(values, TEMPERATURE).status();

        assertThat(Arrays.copyOfRange(status, 0, 380)).containsOnly(Status.OK);
        assertThat(status[380]).isEqualTo(Status.FROZEN);
        assertThat(screened(values, new Signal("t", Unit.CELSIUS, null, 0)).status())
                .containsOnly(Status.OK);
    }

    @Test
    void aClosedValveIsNotFrozenAndMayReadALittleBelowZero() {
        double[] values = new double[400];
        Arrays.fill(values, -0.4);

        assertThat(screened(values, FLOW).values()).containsOnly(0.0);
    }

    @Test
    void aSampleHoldsForTwiceItsTagsSpacing() {
        Series sparse = every(30, 30, 31, 32, 33);

        Status[] status = screened(sparse, TEMPERATURE, 200).status();

        assertThat(Arrays.copyOfRange(status, 60, 151)).containsOnly(Status.OK);
        assertThat(status[151]).isEqualTo(Status.NO_DATA);
        assertThat(screened(every(1, noisy(50, 30)), TEMPERATURE, 60).status()[55])
                .isEqualTo(Status.NO_DATA);
        assertThat(screened(sparse, new Signal("t", Unit.CELSIUS, 7200, null), 200)
                        .status())
                .containsOnly(Status.OK);
    }

    @Property(seed = "20", tries = 60)
    void aRowNeedsNeitherLaterSamplesNorAnyBeyondItsMemory(@ForAll long seed) {
        Random random = new Random(seed);
        Series raw = unruly(random);
        Grid all = new Grid(0, MINUTE, (int) (raw.timesMs()[raw.size() - 1] / MINUTE));
        Trace whole = new Screening(raw, TEMPERATURE, Quantity.AIR_TEMPERATURE).onto(all);

        for (int row : random.ints(40, 0, all.size()).toArray()) {
            long now = all.timeMs(row);
            Series near = raw.within(
                    TimeRange.ofMs(now - Screening.memory(TEMPERATURE).toMillis(), now + 1));
            Trace alone = new Screening(near, TEMPERATURE, Quantity.AIR_TEMPERATURE).onto(all.slice(row, row + 1));

            assertThat(alone.status()[0]).isEqualTo(whole.status()[row]);
            assertThat(alone.values()).containsExactly(whole.values()[row]);
        }
    }

    /** Uneven samples with gaps, spikes, bad values and repeats of every length. */
    private static Series unruly(Random random) {
        long[] times = new long[3000];
        double[] values = new double[times.length];
        int repeats = 0;
        for (int i = 1; i < times.length; i++) {
            times[i] = times[i - 1] + random.nextLong(1000, (random.nextInt(150) == 0 ? 200 : 3) * MINUTE);
            values[i] = repeats-- > 0
                    ? values[i - 1]
                    : switch (random.nextInt(40)) {
                        case 0 -> Double.NaN;
                        case 1, 2 -> 100.0 * random.nextInt(8);
                        default -> 30 + random.nextGaussian();
                    };
            repeats = repeats < 0 && random.nextInt(120) == 0 ? random.nextInt(400) : repeats;
        }
        return new Series(times, values);
    }
}
