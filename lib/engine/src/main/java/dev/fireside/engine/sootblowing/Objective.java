package dev.fireside.engine.sootblowing;

import dev.fireside.engine.Words;

/** What a blow cycle is chosen for. */
public enum Objective {
    /** The least fouling loss, steam and wear per unit time. */
    LEAST_COST,
    /** Shi, Wen, Cui and Wang (2019), (18) to (25). */
    NET_BENEFIT,
    /** Xu et al., (16) to (18). */
    NET_HEAT_PROFIT;

    @Override
    public String toString() {
        return Words.kebab(this);
    }
}
