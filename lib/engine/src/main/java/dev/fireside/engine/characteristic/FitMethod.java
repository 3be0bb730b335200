package dev.fireside.engine.characteristic;

import dev.fireside.engine.Words;

/** How a characteristic is fitted to its points. */
public enum FitMethod {
    /** Doșa and Petrilean's fit, through every point. */
    LEAST_SQUARES,
    /** Least squares through the points that remain when outages, part days and outliers are left out. */
    ROBUST;

    @Override
    public String toString() {
        return Words.kebab(this);
    }
}
