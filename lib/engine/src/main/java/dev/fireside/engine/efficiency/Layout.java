package dev.fireside.engine.efficiency;

import dev.fireside.engine.Require;
import dev.fireside.engine.Words;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A boiler's dimensions, from which heat release and gas velocities are held against their limits. */
public record Layout(@Nullable Double grateAreaM2, @Nullable Double furnaceVolumeM3, Map<Section, Pass> gasPasses) {

    public Layout {
        Require.between("grateAreaM2", grateAreaM2, 0.01, 10_000);
        Require.between("furnaceVolumeM3", furnaceVolumeM3, 0.01, 100_000);
        gasPasses = Collections.unmodifiableMap(new TreeMap<>(gasPasses));
    }

    /** A part of the gas path, with Wienese's limit on its velocity. */
    public enum Section {
        SUPERHEATER(12),
        MAIN_BANK(15),
        AIR_HEATER(25),
        ECONOMISER(15);

        private final double mostMPerS;

        Section(double mostMPerS) {
            this.mostMPerS = mostMPerS;
        }

        double mostMPerS() {
            return mostMPerS;
        }

        @Override
        public String toString() {
            return Words.camel(this);
        }
    }

    /** A section's free area for gas, and the gas's mean temperature in it. */
    public record Pass(double flowAreaM2, double gasTemperatureC) {
        public Pass {
            Require.between("flowAreaM2", flowAreaM2, 0.01, 10_000);
            Require.between("gasTemperatureC", gasTemperatureC, 0, 1800);
        }
    }
}
