package dev.fireside.formats.samples;

import dev.fireside.engine.series.Series;
import java.util.Arrays;

/** Gathers samples in any order into a series. Of two samples at one instant, the one added later stands. */
public final class SeriesBuilder {
    private static final int MOST_ROOM_KEPT = 2_048;

    private long[] times = new long[4];
    private double[] values = new double[4];
    private int size;
    private boolean ordered = true;
    private int conflicts;

    public void add(long timeMs, double value) {
        if (size == times.length) {
            grow(size + 1);
        }
        ordered &= size == 0 || timeMs > times[size - 1];
        times[size] = timeMs;
        values[size++] = value;
    }

    public SeriesBuilder add(Series series) {
        int count = series.size();
        if (count > 0) {
            if (size + count > times.length) {
                grow(size + count);
            }
            ordered &= size == 0 || series.timesMs()[0] > times[size - 1];
            System.arraycopy(series.timesMs(), 0, times, size, count);
            System.arraycopy(series.values(), 0, values, size, count);
            size += count;
        }
        return this;
    }

    private void grow(int least) {
        int capacity = Math.max(least, size + size / 2);
        times = Arrays.copyOf(times, capacity);
        values = Arrays.copyOf(values, capacity);
    }

    /** Keeps the room of a usual day, and gives back more. */
    void clear() {
        if (times.length > MOST_ROOM_KEPT) {
            times = new long[4];
            values = new double[4];
        }
        size = 0;
        conflicts = 0;
        ordered = true;
    }

    public int size() {
        return size;
    }

    /** How many samples {@link #build} has dropped for a later one with another value. */
    int conflicts() {
        return conflicts;
    }

    public Series build() {
        if (!ordered) {
            sort(0, size, new long[size / 2 + 1], new double[size / 2 + 1]);
            int kept = 0;
            for (int i = 0; i < size; i++) {
                if (kept > 0 && times[kept - 1] == times[i]) {
                    kept--;
                    conflicts += Double.compare(values[kept], values[i]) == 0 ? 0 : 1;
                }
                times[kept] = times[i];
                values[kept++] = values[i];
            }
            size = kept;
            ordered = true;
        }
        return new Series(Arrays.copyOf(times, size), Arrays.copyOf(values, size));
    }

    /** A merge sort, since the JDK has no stable sort of parallel primitive arrays. */
    private void sort(int from, int to, long[] spareTimes, double[] spareValues) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(from, middle, spareTimes, spareValues);
        sort(middle, to, spareTimes, spareValues);
        if (times[middle - 1] <= times[middle]) {
            return;
        }
        int count = middle - from;
        System.arraycopy(times, from, spareTimes, 0, count);
        System.arraycopy(values, from, spareValues, 0, count);
        for (int left = 0, right = middle, out = from; left < count; out++) {
            if (right == to || spareTimes[left] <= times[right]) {
                times[out] = spareTimes[left];
                values[out] = spareValues[left++];
            } else {
                times[out] = times[right];
                values[out] = values[right++];
            }
        }
    }

    /** The samples of {@code offered} that {@code stored} lacks, or holds with another value. */
    public static Series changes(Series stored, Series offered) {
        SeriesBuilder changes = new SeriesBuilder();
        int at = 0;
        for (int i = 0; i < offered.size(); i++) {
            long time = offered.timesMs()[i];
            while (at < stored.size() && stored.timesMs()[at] < time) {
                at++;
            }
            if (at == stored.size()
                    || stored.timesMs()[at] != time
                    || Double.compare(stored.values()[at], offered.values()[i]) != 0) {
                changes.add(time, offered.values()[i]);
            }
        }
        return changes.build();
    }
}
