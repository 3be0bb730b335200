package dev.fireside.engine.boiler;

import dev.fireside.engine.fuel.FuelTimeline;
import dev.fireside.engine.series.History;

/** All that is known of one boiler: its definition, its raw history and the fuel it burnt. */
public record Plant(Boiler boiler, History history, FuelTimeline fuel) {
    /** A plant with no fuel samples, which burns its definition's fuel throughout. */
    public static Plant of(Boiler boiler, History history) {
        return new Plant(boiler, history, FuelTimeline.constant(boiler.fuel()));
    }
}
