package dev.fireside.engine.efficiency;

import org.jspecify.annotations.Nullable;

/** What an efficiency from history needs and no tag records. */
public record EfficiencySettings(
        @Nullable Double radiationLossPct, @Nullable Double otherLossPct) {}
