package dev.fireside.monitoring.history;

import dev.fireside.engine.series.Series;
import dev.fireside.platform.web.CsvOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** History as a table with a column for each tag, which imports again as the same samples. */
final class HistoryCsv implements AutoCloseable {
    private final CsvOutput csv;
    private final List<String> tags;

    HistoryCsv(OutputStream out, List<String> tags) {
        csv = new CsvOutput(out);
        this.tags = tags;
        List<String> header = new ArrayList<>(List.of("time"));
        header.addAll(tags);
        csv.row(header);
    }

    /** Writes a row for each instant at which any tag has a sample. */
    void write(Map<String, Series> byTag) {
        Series[] columns =
                tags.stream().map(tag -> byTag.getOrDefault(tag, Series.EMPTY)).toArray(Series[]::new);
        int[] next = new int[columns.length];
        List<Object> cells = new ArrayList<>();
        while (true) {
            long time = Long.MAX_VALUE;
            for (int i = 0; i < columns.length; i++) {
                time = next[i] < columns[i].size() ? Math.min(time, columns[i].timesMs()[next[i]]) : time;
            }
            if (time == Long.MAX_VALUE) {
                return;
            }
            cells.clear();
            cells.add(Instant.ofEpochMilli(time));
            for (int i = 0; i < columns.length; i++) {
                if (next[i] < columns[i].size() && columns[i].timesMs()[next[i]] == time) {
                    double value = columns[i].values()[next[i]++];
                    cells.add(Double.isNaN(value) ? "Bad" : value);
                } else {
                    cells.add("");
                }
            }
            csv.row(cells);
        }
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
