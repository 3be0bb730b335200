package dev.fireside.engine.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Expected: the rows found by trying every millisecond, before 1970 as after it. */
class GridTest {
    @Property(seed = "1", tries = 300)
    void aGridHoldsTheMultiplesOfItsStepInTheRange(
            @ForAll @IntRange(min = -500, max = 500) int fromMs,
            @ForAll @IntRange(max = 500) int lengthMs,
            @ForAll @IntRange(min = 1, max = 70) int stepMs) {
        Grid grid = Grid.over(TimeRange.ofMs(fromMs, fromMs + lengthMs), Duration.ofMillis(stepMs));

        assertThat(IntStream.range(0, grid.size()).mapToLong(grid::timeMs).toArray())
                .isEqualTo(LongStream.range(fromMs, fromMs + lengthMs)
                        .filter(time -> time % stepMs == 0)
                        .toArray());
        assertThat(Grid.over(grid.range(), Duration.ofMillis(stepMs))).isEqualTo(grid);
    }

    @Property(seed = "2", tries = 300)
    void aRangeOfASeriesIncludesItsStartAndExcludesItsEnd(
            @ForAll @IntRange(min = -20, max = 120) int fromMs, @ForAll @IntRange(max = 60) int lengthMs) {
        long[] times = LongStream.range(0, 10).map(i -> i * i).toArray();
        Series series = new Series(times, LongStream.of(times).asDoubleStream().toArray());

        Series part = series.within(TimeRange.ofMs(fromMs, fromMs + lengthMs));

        assertThat(part.values())
                .isEqualTo(LongStream.of(times)
                        .filter(time -> time >= fromMs && time < fromMs + lengthMs)
                        .asDoubleStream()
                        .toArray());
    }
}
