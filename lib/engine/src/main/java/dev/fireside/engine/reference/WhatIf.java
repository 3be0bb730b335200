package dev.fireside.engine.reference;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What other values of some parameters would have saved. A negative saving is a cost.
 *
 * @param changes every parameter that has a value, with those that only follow the oxygen or the leakage
 */
public record WhatIf(
        Instant from,
        Instant to,
        double hours,
        double actualEfficiencyPct,
        double whatIfEfficiencyPct,
        @Nullable String currency,
        Cost saving,
        List<Change> changes,
        List<String> notes) {

    /** What a parameter that only follows another saves is counted for that other. */
    public record Change(Parameter parameter, String label, String unit, double actual, double whatIf, Cost saving) {}
}
