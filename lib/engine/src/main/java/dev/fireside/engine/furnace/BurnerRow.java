package dev.fireside.engine.furnace;

import dev.fireside.engine.Require;
import dev.fireside.engine.boiler.Quantity;
import dev.fireside.engine.boiler.Signal;
import org.jspecify.annotations.Nullable;

/**
 * A row of burners.
 *
 * @param heightM above the level that the furnace's height is measured from
 * @param fuelFlow absent where the rows are not metered one by one; they are then taken to fire equally
 */
public record BurnerRow(double heightM, @Nullable Signal fuelFlow) {

    public BurnerRow {
        Require.between("heightM", heightM, 0, 150);
        if (fuelFlow != null) {
            fuelFlow.requireFits(Quantity.FLOW, "fuelFlow");
        }
    }
}
