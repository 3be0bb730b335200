package dev.fireside.engine.furnace;

import dev.fireside.engine.Words;

/** How the heat that the walls take up, and would take up if clean, is found. */
public enum FurnaceMethod {
    HEAT_BALANCE,
    GA_BP,
    BP,
    REGRESSION;

    /** The stem of this method's figures of fit, such as {@code actualGaBpLater}. */
    public String figure(String quantity, String split) {
        String name = Words.camel(this);
        return quantity + Character.toUpperCase(name.charAt(0)) + name.substring(1) + split;
    }

    @Override
    public String toString() {
        return Words.kebab(this);
    }
}
