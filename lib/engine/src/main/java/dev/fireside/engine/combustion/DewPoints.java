package dev.fireside.engine.combustion;

import dev.fireside.engine.gas.Gas;
import dev.fireside.engine.gas.Species;
import dev.fireside.engine.steam.Steam;

/** The temperatures, in °C, at which a flue gas starts to condense. */
public final class DewPoints {
    /** The share of sulphur dioxide taken to become trioxide; boilers range from about 0.5 to 3 %. */
    public static final double TRIOXIDE_SHARE = 0.01;

    private static final double MM_HG_PER_KPA = 7.50062;

    private DewPoints() {}

    /** NaN below freezing. */
    public static double water(Gas gas, double pressureKpa) {
        return Steam.saturationTemperature(pressureKpa / 1000 * gas.kmol(Species.WATER) / gas.kmol());
    }

    /** Sulphuric acid, by Verhoff and Banchero (1974), with pressures in mmHg; NaN for a gas without sulphur. */
    public static double acid(Gas gas, double pressureKpa) {
        double mmHgPerKmol = pressureKpa * MM_HG_PER_KPA / gas.kmol();
        double water = Math.log(mmHgPerKmol * gas.kmol(Species.WATER));
        double trioxide = Math.log(mmHgPerKmol * TRIOXIDE_SHARE * gas.kmol(Species.SULPHUR_DIOXIDE));
        if (!Double.isFinite(water + trioxide)) {
            return Double.NaN;
        }
        double acidC = 1000 / (2.276 - 0.0294 * water - 0.0858 * trioxide + 0.0062 * water * trioxide) - Gas.KELVIN;
        return water(gas, pressureKpa) > acidC ? water(gas, pressureKpa) : acidC;
    }
}
