package dev.fireside.engine.reference;

import dev.fireside.engine.Words;

/** Where the carbon in fly ash comes from. */
public enum FlyAshMethod {
    /** A network trained on the plant's tests. */
    NETWORK,
    /** A curve in load and excess air, fitted to the plant's tests. */
    CURVE,
    /** The same curve, fitted to an analyser's steady hours at like load. */
    HISTORY,
    /** A curve of an assumed shape through one point. */
    FALLBACK;

    @Override
    public String toString() {
        return Words.kebab(this);
    }
}
