package dev.fireside.engine.gas;

import dev.fireside.engine.steam.Steam;
import java.util.Map;

/** Dry and humid air. Humidity is in kg of water to a kg of dry air. */
public final class Air {
    /** Oxygen's share of dry air by volume. */
    public static final double OXYGEN_SHARE = 0.2095;

    /** Assumed where none is known: half saturated at 25 °C. */
    public static final double USUAL_HUMIDITY = 0.01;

    public static final double STANDARD_PRESSURE_KPA = 101.325;

    /** One kmol of dry air. */
    private static final Gas DRY = Gas.ofKmol(Map.of(
            Species.NITROGEN, 0.7808,
            Species.OXYGEN, OXYGEN_SHARE,
            Species.ARGON, 0.0093,
            Species.CARBON_DIOXIDE, 0.0004));

    /** One kg of air at the usual humidity. */
    public static final Gas USUAL = humid(USUAL_HUMIDITY);

    private Air() {}

    /** One kg of humid air. */
    public static Gas humid(double humidity) {
        Gas air = holdingOxygen(1, humidity);
        return air.times(1 / air.massKg());
    }

    /** The humid air that holds so many kmol of oxygen. */
    public static Gas holdingOxygen(double oxygenKmol, double humidity) {
        Gas dry = DRY.times(oxygenKmol / OXYGEN_SHARE);
        return dry.plusKmol(Species.WATER, humidity * dry.massKg() / Species.WATER.molarMass());
    }

    /** NaN where the vapour's pressure would pass the air's. */
    public static double humidity(double temperatureC, double relativeHumidityPct, double pressureKpa) {
        double vapourKpa = relativeHumidityPct / 100 * saturationKpa(temperatureC);
        return vapourKpa < pressureKpa
                ? Species.WATER.molarMass() / DRY.massKg() * vapourKpa / (pressureKpa - vapourKpa)
                : Double.NaN;
    }

    /** The usual humidity, or that of half-saturated air where it is too cold to hold so much. */
    public static double usualHumidity(double temperatureC) {
        return temperatureC >= 26
                ? USUAL_HUMIDITY
                : Math.min(USUAL_HUMIDITY, humidity(temperatureC, 50, STANDARD_PRESSURE_KPA));
    }

    /** Below freezing, over supercooled water as hygrometers report it: Magnus's form, by Alduchov and Eskridge. */
    private static double saturationKpa(double temperatureC) {
        return temperatureC >= 0
                ? 1000 * Steam.saturationPressure(temperatureC)
                : 0.61094 * Math.exp(17.625 * temperatureC / (temperatureC + 243.04));
    }
}
