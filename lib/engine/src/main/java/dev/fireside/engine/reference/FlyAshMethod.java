package dev.fireside.engine.reference;

import dev.fireside.engine.Words;

/** Where the carbon in fly ash comes from. */
public enum FlyAshMethod {
    /** A network trained on the plant's tests. */
    NETWORK,
    /** A curve in load and excess air, fitted to the plant's tests. */
    CURVE,
    /** A curve of an assumed shape through one point. */
    FALLBACK;

    @Override
    public String toString() {
        return Words.kebab(this);
    }
}
