package dev.fireside.engine.fuel;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The fuel in force at each instant: each sample holds until the next, and the definition's fuel before the first. */
public record FuelTimeline(@Nullable Fuel initial, NavigableMap<Long, Fuel> samplesByTimeMs) {
    public static FuelTimeline constant(@Nullable Fuel fuel) {
        return new FuelTimeline(fuel, new TreeMap<>());
    }

    /** The same instance for as long as one sample holds; null where no fuel is known. */
    public @Nullable Fuel at(long timeMs) {
        var sample = samplesByTimeMs.floorEntry(timeMs);
        return sample == null ? initial : sample.getValue();
    }
}
