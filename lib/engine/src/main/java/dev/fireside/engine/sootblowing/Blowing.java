package dev.fireside.engine.sootblowing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A surface's soot blowers and the plant's limits on them. Intervals run from start to start. */
public record Blowing(
        @Nullable Double lossToFuelShare,
        @Nullable Double minIntervalS,
        @Nullable Double maxIntervalS,
        List<Sequence> sequences) {}
