package dev.fireside.engine.characteristic;

import dev.fireside.engine.Words;

/** Where the points of a characteristic come from. */
public enum PointSource {
    POINTS,
    TESTS,
    HISTORY;

    @Override
    public String toString() {
        return Words.kebab(this);
    }
}
