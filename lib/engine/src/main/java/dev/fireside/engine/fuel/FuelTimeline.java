package dev.fireside.engine.fuel;

import dev.fireside.engine.Refusal;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The fuel in force at each instant: each sample holds until the next, and the definition's fuel before the first. */
public final class FuelTimeline {
    private final NavigableMap<Long, Optional<Analysis>> byTimeMs = new TreeMap<>();

    private FuelTimeline() {}

    public static FuelTimeline constant(@Nullable Fuel fuel) {
        return of(fuel, Collections.emptyMap());
    }

    /** A sample that the definition's fuel, since changed, no longer completes leaves the fuel unknown while it holds. */
    public static FuelTimeline of(@Nullable Fuel defined, Map<Long, Fuel> samplesByTimeMs) {
        FuelTimeline timeline = new FuelTimeline();
        Analysis usual = defined == null ? null : defined.analysis();
        timeline.byTimeMs.put(Long.MIN_VALUE, Optional.ofNullable(usual));
        samplesByTimeMs.forEach((timeMs, sample) -> timeline.byTimeMs.put(timeMs, completed(sample, usual)));
        return timeline;
    }

    /** The same instance for as long as one sample holds; null where no fuel is known. */
    public @Nullable Analysis at(long timeMs) {
        return byTimeMs.floorEntry(timeMs).getValue().orElse(null);
    }

    /** Whether a fuel is known at any time. */
    public boolean isKnown() {
        return byTimeMs.values().stream().anyMatch(Optional::isPresent);
    }

    private static Optional<Analysis> completed(Fuel sample, @Nullable Analysis usual) {
        try {
            return Optional.of(sample.analysis(usual, null));
        } catch (Refusal incomplete) {
            return Optional.empty();
        }
    }
}
