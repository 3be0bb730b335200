package dev.fireside.engine.airpreheater;

import dev.fireside.engine.Words;

/** Where an air preheater's flow comes from, best first. */
public enum FlowSource {
    METERS,
    TOTAL_AIR,
    FUEL,
    STEAM,
    LOAD;

    /** Whether the flow is that of the flue gas, which follows from the firing, and not that of the air. */
    boolean isGas() {
        return this != METERS && this != TOTAL_AIR;
    }

    @Override
    public String toString() {
        return Words.kebab(this);
    }
}
