package dev.fireside.engine.quality;

/** A signal on a grid, in the engine's units. Where a row's status is not {@code OK}, its value is NaN. */
public record Trace(String tag, double[] values, Status[] status) {}
