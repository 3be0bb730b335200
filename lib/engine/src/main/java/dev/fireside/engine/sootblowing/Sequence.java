package dev.fireside.engine.sootblowing;

import org.jspecify.annotations.Nullable;

/** A set of blowers that run as one; {@code tag} is non-zero while they do. */
public record Sequence(
        String id,
        @Nullable String tag,
        @Nullable Double minDurationS,
        @Nullable Double maxDurationS,
        @Nullable Double steamFlowKgPerS,
        @Nullable Double warmUpSteamKg,
        @Nullable Double steamCostKjPerKg) {}
