package dev.fireside.engine.thermal;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Require;
import dev.fireside.engine.Words;
import org.jspecify.annotations.Nullable;

/**
 * A heating surface after the furnace, as the design heat balance has it.
 *
 * @param outletTemperatureC of its steam, water or air; an evaporator has none
 * @param pass its side of a split rear pass
 */
public record DesignSurface(
        String name,
        Kind kind,
        @Nullable Double outletTemperatureC,
        @Nullable Pass pass) {

    /** What a surface heats, and how. */
    public enum Kind {
        /** A superheater that also sees the flame. */
        PLATEN,
        SUPERHEATER,
        REHEATER,
        /** A boiler bank or a screen, in which water boils. */
        EVAPORATOR,
        ECONOMISER,
        AIR_PREHEATER;

        /** The kind that stands for the fluid in this one. */
        Kind circuit() {
            return this == PLATEN ? SUPERHEATER : this;
        }

        @Override
        public String toString() {
            return Words.kebab(this);
        }
    }

    /** The two sides of a split rear pass, between which dampers share the gas to hold the reheat temperature. */
    public enum Pass {
        REHEAT,
        BYPASS;

        @Override
        public String toString() {
            return Words.kebab(this);
        }
    }

    public DesignSurface {
        Require.text("name", name, 80);
        Require.between("outletTemperatureC", outletTemperatureC, 30, 650);
        if ((kind == Kind.EVAPORATOR) != (outletTemperatureC == null)) {
            throw Refusal.unusable(
                            "invalid-design",
                            kind == Kind.EVAPORATOR
                                    ? "An evaporator's water boils at the drum's pressure. Remove this field."
                                    : "Give the design temperature of the steam, water or air that leaves this surface.")
                    .field("outletTemperatureC");
        }
    }

    double outletC() {
        return outletTemperatureC == null ? Double.NaN : outletTemperatureC;
    }
}
