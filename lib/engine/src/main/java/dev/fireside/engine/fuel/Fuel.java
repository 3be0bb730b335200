package dev.fireside.engine.fuel;

import org.jspecify.annotations.Nullable;

/** A fuel's analysis as a laboratory reports it. */
public record Fuel(
        String kind,
        @Nullable Double carbonPct,
        @Nullable Double hydrogenPct,
        @Nullable Double oxygenPct,
        @Nullable Double nitrogenPct,
        @Nullable Double sulphurPct,
        @Nullable Double ashPct,
        @Nullable Double moisturePct,
        @Nullable Double volatilePct,
        @Nullable Double brixPct,
        @Nullable Double gcvKjPerKg,
        @Nullable Double ncvKjPerKg) {}
