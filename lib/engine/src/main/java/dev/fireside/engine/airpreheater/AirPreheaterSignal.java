package dev.fireside.engine.airpreheater;

import dev.fireside.engine.Words;
import dev.fireside.engine.boiler.Quantity;
import dev.fireside.engine.boiler.Role;

/** The signals of an air preheater. One with a single air stream uses the plain {@code AIR_} signals. */
public enum AirPreheaterSignal implements Role {
    GAS_INLET_TEMPERATURE(Quantity.GAS_TEMPERATURE),
    GAS_OUTLET_TEMPERATURE(Quantity.GAS_TEMPERATURE),
    AIR_INLET_TEMPERATURE(Quantity.AIR_TEMPERATURE),
    AIR_OUTLET_TEMPERATURE(Quantity.AIR_TEMPERATURE),
    AIR_FLOW(Quantity.FLOW),
    PRIMARY_AIR_INLET_TEMPERATURE(Quantity.AIR_TEMPERATURE),
    PRIMARY_AIR_OUTLET_TEMPERATURE(Quantity.AIR_TEMPERATURE),
    PRIMARY_AIR_FLOW(Quantity.FLOW),
    SECONDARY_AIR_INLET_TEMPERATURE(Quantity.AIR_TEMPERATURE),
    SECONDARY_AIR_OUTLET_TEMPERATURE(Quantity.AIR_TEMPERATURE),
    SECONDARY_AIR_FLOW(Quantity.FLOW),
    INLET_OXYGEN(Quantity.OXYGEN),
    OUTLET_OXYGEN(Quantity.OXYGEN),
    GAS_PRESSURE_DROP(Quantity.DRAUGHT),
    GAS_INLET_PRESSURE(Quantity.DRAUGHT),
    GAS_OUTLET_PRESSURE(Quantity.DRAUGHT);

    private final Quantity quantity;

    AirPreheaterSignal(Quantity quantity) {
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
