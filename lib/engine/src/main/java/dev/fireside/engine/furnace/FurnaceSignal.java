package dev.fireside.engine.furnace;

import dev.fireside.engine.Words;
import dev.fireside.engine.boiler.Quantity;
import dev.fireside.engine.boiler.Role;

/** The signals of a furnace and of the two superheaters that its gas meets first. */
public enum FurnaceSignal implements Role {
    OXYGEN(Quantity.OXYGEN),
    PRIMARY_AIR_TEMPERATURE(Quantity.AIR_TEMPERATURE),
    SECONDARY_AIR_TEMPERATURE(Quantity.AIR_TEMPERATURE),
    /** Includes the spray, so it is the flow through the final superheater. */
    FEEDWATER_FLOW(Quantity.FLOW),
    INTERSTAGE_SPRAY_FLOW(Quantity.FLOW),
    PLATEN_INLET_TEMPERATURE(Quantity.STEAM_TEMPERATURE),
    PLATEN_INLET_PRESSURE(Quantity.STEAM_PRESSURE),
    PLATEN_OUTLET_TEMPERATURE(Quantity.STEAM_TEMPERATURE),
    FINAL_SUPERHEATER_INLET_TEMPERATURE(Quantity.STEAM_TEMPERATURE),
    FINAL_SUPERHEATER_OUTLET_TEMPERATURE(Quantity.STEAM_TEMPERATURE),
    FINAL_SUPERHEATER_OUTLET_PRESSURE(Quantity.STEAM_PRESSURE),
    FINAL_SUPERHEATER_GAS_OUTLET_TEMPERATURE(Quantity.HOT_GAS_TEMPERATURE);

    private final Quantity quantity;

    FurnaceSignal(Quantity quantity) {
        this.quantity = quantity;
    }

    @Override
    public Quantity quantity() {
        return quantity;
    }

    @Override
    public String toString() {
        return Words.camel(this);
    }
}
