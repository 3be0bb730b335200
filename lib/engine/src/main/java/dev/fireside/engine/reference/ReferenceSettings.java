package dev.fireside.engine.reference;

import org.jspecify.annotations.Nullable;

/** A boiler's design values and operating limits, from which its reference values follow. */
public record ReferenceSettings(
        @Nullable Double minOxygenDryPct, @Nullable Double maxOxygenDryPct) {}
