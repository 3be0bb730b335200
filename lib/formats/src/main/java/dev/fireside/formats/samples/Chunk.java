package dev.fireside.formats.samples;

import dev.fireside.engine.series.Series;

/**
 * One tag's samples of one UTC day, encoded.
 *
 * @param day days since 1970
 * @param key the tag's key
 * @param good how many of the samples are not bad
 */
public record Chunk(int day, String key, long firstMs, long lastMs, int size, int good, byte[] data) {
    public static final long DAY_MS = 86_400_000;

    /** Encodes a series of at least one sample, all of one day. */
    public static Chunk of(String key, Series series) {
        long[] times = series.timesMs();
        int good = 0;
        for (double value : series.values()) {
            good += Double.isNaN(value) ? 0 : 1;
        }
        return new Chunk(
                dayOf(times[0]), key, times[0], times[times.length - 1], times.length, good, ChunkCodec.encode(series));
    }

    public static int dayOf(long timeMs) {
        return (int) Math.floorDiv(timeMs, DAY_MS);
    }

    public Series series() {
        return ChunkCodec.decode(data);
    }
}
