package dev.fireside.simulator;

import dev.fireside.engine.series.History;
import dev.fireside.engine.series.Series;
import dev.fireside.engine.series.TimeRange;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Tags with one value a minute, which grow as a simulation runs. */
final class Recording implements History {
    private static final long STEP_MS = 1000L * Moment.STEP_S;
    private static final double FIVE_DIGITS = 10_000;
    private static final double MOST_SCALE = 10_000;

    /** One tag's values. */
    static final class Column {
        private double[] values = new double[1024];
        private int size;

        void add(double value) {
            if (size == values.length) {
                values = Arrays.copyOf(values, 2 * size);
            }
            values[size++] = value;
        }
    }

    private final Map<String, Column> columns = new LinkedHashMap<>();
    private long firstMs;

    Recording(Instant first) {
        firstMs = first.toEpochMilli();
    }

    Column column(String tag) {
        return columns.computeIfAbsent(tag, name -> new Column());
    }

    @Override
    public Series read(String tag, TimeRange range) {
        Column column = columns.get(tag);
        if (column == null) {
            return Series.EMPTY;
        }
        int from = rowAtOrAfter(range.fromMs());
        long[] times = new long[rowAtOrAfter(range.toMs()) - from];
        Arrays.setAll(times, i -> firstMs + (from + i) * STEP_MS);
        return new Series(times, Arrays.copyOfRange(column.values, from, from + times.length));
    }

    @Override
    public Optional<TimeRange> span() {
        return rows() == 0
                ? Optional.empty()
                : Optional.of(TimeRange.ofMs(firstMs, firstMs + (rows() - 1) * STEP_MS + 1));
    }

    void forget() {
        firstMs += rows() * STEP_MS;
        columns.values().forEach(column -> column.size = 0);
    }

    /** A wide table of the rows in a range that stand at a multiple of the step, as a historian would export it. */
    String csv(TimeRange range, long stepMs) {
        StringBuilder text = new StringBuilder("time,").append(String.join(",", columns.keySet()));
        int end = rowAtOrAfter(range.toMs());
        for (int row = rowAtOrAfter(range.fromMs()); row < end; row++) {
            long timeMs = firstMs + row * STEP_MS;
            if (timeMs % stepMs == 0) {
                text.append('\n').append(Instant.ofEpochMilli(timeMs));
                for (Column column : columns.values()) {
                    append(text.append(','), column.values[row]);
                }
            }
        }
        return text.append('\n').toString();
    }

    /** Every row in InfluxDB's line protocol, timed in milliseconds. A failed sensor sends nothing. */
    String lines() {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < rows(); row++) {
            String separator = "dcs ";
            for (Map.Entry<String, Column> column : columns.entrySet()) {
                double value = column.getValue().values[row];
                if (!Double.isNaN(value)) {
                    append(text.append(separator).append(column.getKey()).append('='), value);
                    separator = ",";
                }
            }
            text.append(' ').append(firstMs + row * STEP_MS).append('\n');
        }
        return text.toString();
    }

    private static void append(StringBuilder text, double value) {
        double scale = 1;
        while (Math.abs(value) * scale < FIVE_DIGITS && scale < MOST_SCALE) {
            scale *= 10;
        }
        double rounded = Math.rint(value * scale) / scale;
        if (Double.isNaN(value)) {
            text.append("Bad Input");
        } else if (rounded == Math.rint(rounded)) {
            text.append((long) rounded);
        } else {
            text.append(rounded);
        }
    }

    private int rows() {
        return columns.isEmpty() ? 0 : columns.values().iterator().next().size;
    }

    private int rowAtOrAfter(long timeMs) {
        return (int) Math.max(0, Math.min(rows(), -Math.floorDiv(firstMs - timeMs, STEP_MS)));
    }
}
