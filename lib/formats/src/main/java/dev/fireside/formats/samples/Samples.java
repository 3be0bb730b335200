package dev.fireside.formats.samples;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Words;
import dev.fireside.engine.series.Series;
import dev.fireside.engine.series.Tags;
import dev.fireside.engine.series.TimeRange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The samples of one upload, taken in any order and given back as chunks in order of day. What does not fit in a fixed
 * amount of memory waits in temporary files. Of two samples of a tag at one instant, the later in the upload stands.
 */
public final class Samples implements AutoCloseable {
    public static final int MOST_TAGS = 20_000;
    public static final int MOST_PER_TAG_AND_DAY = 1_000_000;
    private static final int MOST_IN_MEMORY = 2_000_000;
    /** What a chunk's own objects cost, in samples. */
    private static final int CHUNK_WEIGHT = 8;

    private static final int SAMPLE_BYTES = 16;
    private static final int FEWEST_ENCODED_EARLY = 64;

    private static final Comparator<Chunk> ORDER =
            Comparator.comparingInt(Chunk::day).thenComparing(Chunk::key);

    private final Map<String, Tag> tags = new LinkedHashMap<>();
    private final List<Run> runs = new ArrayList<>();
    private final List<Chunk> latest = new ArrayList<>();
    private final int mostInMemory;
    private int inMemory;
    private long added;
    private long conflictsInRuns;
    private long conflictsBetweenRuns;

    /** Where one tag's samples go. */
    public final class Tag {
        private final String key;
        private TagLabel label;
        private SeriesBuilder waiting = new SeriesBuilder();
        private int lastDay = Integer.MIN_VALUE;
        private boolean oneDay;
        private boolean used;

        private Tag(String name) {
            key = Tags.key(name);
            label = new TagLabel(name, null, null);
        }

        /** Adds a sample; a bad one is NaN. */
        public void add(long timeMs, double value) {
            int day = Chunk.dayOf(timeMs);
            if (day != lastDay) {
                startDay(day);
            }
            waiting.add(timeMs, value);
            used = true;
            added++;
            inMemory++;
            if (inMemory >= mostInMemory) {
                spill();
            }
        }

        /** Rows mostly come in order. A day that is encoded as soon as it ends is still in the processor's cache. */
        private void startDay(int day) {
            if (oneDay && waiting.size() >= FEWEST_ENCODED_EARLY) {
                Chunk chunk = Chunk.of(key, waiting.build());
                latest.add(chunk);
                conflictsInRuns += waiting.conflicts();
                inMemory += chunk.data().length / SAMPLE_BYTES - chunk.size();
                waiting.clear();
            }
            oneDay = waiting.size() == 0;
            inMemory += CHUNK_WEIGHT;
            lastDay = day;
        }

        public void describe(@Nullable String unit, @Nullable String description) {
            label = new TagLabel(
                    label.tag(),
                    unit == null ? label.unit() : unit,
                    description == null ? label.description() : description);
        }

        public TagLabel label() {
            return label;
        }

        /** Leaves the tag out of the upload. */
        public void discard() {
            used = false;
        }
    }

    private record Cursor(Chunk chunk, int run, Iterator<Chunk> rest) {}

    public Samples() {
        this(MOST_IN_MEMORY);
    }

    Samples(int mostInMemory) {
        this.mostInMemory = mostInMemory;
    }

    /** The tag of a name, in any letter case and spacing. */
    public Tag tag(String name) {
        String tidy = Tags.tidy(name);
        if (tidy.isEmpty()
                || tidy.length() > Tags.LONGEST
                || tidy.codePoints().anyMatch(c -> Character.isISOControl(c) || (c >= 0xD800 && c <= 0xDFFF))) {
            throw Refusal.unusable(
                    "invalid-tag",
                    Words.quote(name) + " cannot be a tag. Use 1 to " + Tags.LONGEST + " printable characters.");
        }
        String key = Tags.key(tidy);
        if (tags.size() >= MOST_TAGS && !tags.containsKey(key)) {
            throw tooManyTags();
        }
        return tags.computeIfAbsent(key, absent -> new Tag(tidy));
    }

    public static Refusal tooManyTags() {
        return Refusal.tooLarge(
                "too-many-tags", "A boiler holds at most " + MOST_TAGS + " tags. Send only this boiler's own.");
    }

    /** The tags that have samples, in the order they were met. */
    public List<TagLabel> labels() {
        return tags.values().stream().filter(tag -> tag.used).map(Tag::label).toList();
    }

    /** How many samples were added, repeats included. */
    public long added() {
        return added;
    }

    /** How many samples gave way to another value at their instant. Known once the chunks have been gone through. */
    public long conflicts() {
        return conflictsInRuns + conflictsBetweenRuns;
    }

    private void spill() {
        encodeWaiting();
        try {
            runs.add(new Run(latest));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        latest.clear();
        inMemory = 0;
    }

    private void encodeWaiting() {
        for (Tag tag : tags.values()) {
            if (tag.waiting.size() > 0) {
                Series series = tag.waiting.build();
                conflictsInRuns += tag.waiting.conflicts();
                tag.waiting = new SeriesBuilder();
                for (int from = 0; from < series.size(); ) {
                    long start = Chunk.dayOf(series.timesMs()[from]) * Chunk.DAY_MS;
                    Series day = series.within(TimeRange.ofMs(start, start + Chunk.DAY_MS));
                    latest.add(Chunk.of(tag.key, day));
                    from += day.size();
                }
            }
        }
        latest.sort(ORDER);
    }

    /** Goes through the chunks in order of day, one for each tag and day. */
    public void forEachChunk(Consumer<Chunk> receiver) {
        encodeWaiting();
        conflictsBetweenRuns = 0;
        PriorityQueue<Cursor> queue =
                new PriorityQueue<>(Comparator.comparing(Cursor::chunk, ORDER).thenComparingInt(Cursor::run));
        try {
            for (int i = 0; i < runs.size(); i++) {
                advance(queue, i, runs.get(i).chunks());
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        advance(queue, runs.size(), latest.iterator());
        while (!queue.isEmpty()) {
            Chunk chunk = take(queue);
            if (isNext(queue, chunk)) {
                SeriesBuilder merged = new SeriesBuilder().add(chunk.series());
                while (isNext(queue, chunk)) {
                    requireRoom(merged.add(take(queue).series()).size() / 2, chunk);
                }
                chunk = Chunk.of(chunk.key(), merged.build());
                conflictsBetweenRuns += merged.conflicts();
            }
            requireRoom(chunk.size(), chunk);
            Tag tag = tags.get(chunk.key());
            if (tag != null && tag.used) {
                receiver.accept(chunk);
            }
        }
    }

    private static boolean isNext(PriorityQueue<Cursor> queue, Chunk chunk) {
        return !queue.isEmpty() && ORDER.compare(queue.element().chunk(), chunk) == 0;
    }

    private static Chunk take(PriorityQueue<Cursor> queue) {
        Cursor first = queue.remove();
        advance(queue, first.run(), first.rest());
        return first.chunk();
    }

    private static void advance(PriorityQueue<Cursor> queue, int run, Iterator<Chunk> rest) {
        if (rest.hasNext()) {
            queue.add(new Cursor(rest.next(), run, rest));
        }
    }

    private static void requireRoom(int size, Chunk chunk) {
        if (size > MOST_PER_TAG_AND_DAY) {
            throw Refusal.tooLarge(
                    "too-many-samples",
                    Words.quote(chunk.key()) + " has more than " + MOST_PER_TAG_AND_DAY + " samples on "
                            + LocalDate.ofEpochDay(chunk.day()) + ". Export it at a longer interval.");
        }
    }

    /** Every tag's whole series, by its name, in memory. */
    public Map<String, Series> toSeries() {
        Map<String, SeriesBuilder> byKey = new HashMap<>();
        forEachChunk(chunk ->
                byKey.computeIfAbsent(chunk.key(), key -> new SeriesBuilder()).add(chunk.series()));
        Map<String, Series> byName = new LinkedHashMap<>();
        for (Tag tag : tags.values()) {
            SeriesBuilder builder = byKey.remove(tag.key);
            if (builder != null) {
                byName.put(tag.label.tag(), builder.build());
            }
        }
        return byName;
    }

    @Override
    public void close() {
        try {
            for (Run run : runs) {
                run.close();
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
