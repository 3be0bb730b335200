package dev.fireside.engine.furnace;

import dev.fireside.engine.Words;

/** How the heat that the walls take up, and would take up if clean, is found. */
public enum FurnaceMethod {
    HEAT_BALANCE,
    GA_BP,
    BP,
    REGRESSION;

    @Override
    public String toString() {
        return Words.kebab(this);
    }
}
