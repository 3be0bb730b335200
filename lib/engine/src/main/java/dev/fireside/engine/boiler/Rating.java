package dev.fireside.engine.boiler;

import dev.fireside.engine.Require;
import org.jspecify.annotations.Nullable;

/** A boiler's full load: electric, main steam, or both. */
public record Rating(@Nullable Double loadMw, @Nullable Double steamFlowKgPerS) {
    public Rating {
        Require.between("loadMw", loadMw, 0.01, Quantity.POWER.most());
        Require.between("steamFlowKgPerS", steamFlowKgPerS, 0.01, Quantity.FLOW.most());
    }
}
