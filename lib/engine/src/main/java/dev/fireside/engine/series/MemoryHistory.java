package dev.fireside.engine.series;

import java.util.HashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;

/** History held in memory. */
public final class MemoryHistory implements History {
    private final Map<String, Series> byKey = new HashMap<>();

    public MemoryHistory(Map<String, Series> byTag) {
        byTag.forEach((tag, series) -> byKey.put(Tags.key(tag), series));
    }

    @Override
    public Series read(String tag, TimeRange range) {
        return byKey.getOrDefault(Tags.key(tag), Series.EMPTY).within(range);
    }

    @Override
    public Optional<TimeRange> span() {
        LongSummaryStatistics ends = new LongSummaryStatistics();
        for (Series series : byKey.values()) {
            if (series.size() > 0) {
                ends.accept(series.timesMs()[0]);
                ends.accept(series.timesMs()[series.size() - 1]);
            }
        }
        return ends.getCount() == 0 ? Optional.empty() : Optional.of(TimeRange.ofMs(ends.getMin(), ends.getMax() + 1));
    }
}
