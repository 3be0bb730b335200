package dev.fireside.engine.reference;

import dev.fireside.engine.Words;

/** Li et al.'s four ways to a reference value, in the order in which they are tried. */
public enum ReferenceSource {
    /** The off-design thermal calculation, at the best excess air. */
    THERMAL,
    /** The best steady operation in the history, at like load and ambient temperature. */
    HISTORY,
    /** The best stored efficiency test at like load. */
    TEST,
    /** The design values, which are those of full load. */
    DESIGN;

    @Override
    public String toString() {
        return Words.kebab(this);
    }
}
