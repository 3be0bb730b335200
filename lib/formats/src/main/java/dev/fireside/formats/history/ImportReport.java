package dev.fireside.formats.history;

import dev.fireside.formats.table.DateOrder;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an upload was read.
 *
 * @param valuesStored the numbers that it holds, one for a tag and instant
 * @param badSamples state texts and values of bad quality, which are kept as gaps
 * @param samplesChanged how many samples were new or had another value; null where nothing was stored
 * @param to just after the last sample
 */
public record ImportReport(
        long valuesStored,
        long badSamples,
        @Nullable Long samplesChanged,
        @Nullable Instant from,
        @Nullable Instant to,
        List<String> warnings,
        List<Skipped> skipped,
        List<TableReading> tables,
        List<TagSummary> tags) {

    /** Cells, rows, columns or files that gave no value, by their reason, with where the first one is. */
    public record Skipped(String code, String reason, long count, String file, int firstRow, List<String> examples) {}

    /** The conventions that one file or sheet was read by. {@code layout} is wide, long or time-per-tag. */
    public record TableReading(
            String file,
            String format,
            @Nullable String encoding,
            @Nullable String separator,
            String layout,
            int firstRow,
            @Nullable DateOrder dateOrder,
            String decimal,
            String timeZone) {}

    /** A tag's samples in its own unit. Low, median and high are the 1st, 50th and 99th percentiles of a sample. */
    public record TagSummary(
            String tag,
            @Nullable String unit,
            @Nullable String description,
            long values,
            long badSamples,
            double minimum,
            double low,
            double median,
            double high,
            double maximum,
            boolean onOff) {}

    public ImportReport changing(long samples) {
        return new ImportReport(valuesStored, badSamples, samples, from, to, warnings, skipped, tables, tags);
    }
}
