package dev.fireside.engine.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GasTest {
    /** The NIST Chemistry WebBook's H(T) − H(298.15 K) in J/mol, on both sides of the polynomials' joint. */
    @ParameterizedTest
    @CsvSource({
        "CARBON_DIOXIDE, 17750, 44470",
        "NITROGEN, 11940, 28110",
        "OXYGEN, 12500, 29760",
        "WATER, 14190, 34510",
        "SULPHUR_DIOXIDE, 18550, 45460"
    })
    void enthalpiesAreAsPublished(Species species, double at700K, double at1200K) {
        Gas kmol = Gas.ofKmol(Map.of(species, 1.0));
        assertThat(kmol.heatKj(700 - Gas.KELVIN)).isCloseTo(at700K, withinPercentage(0.1));
        assertThat(kmol.heatKj(1200 - Gas.KELVIN)).isCloseTo(at1200K, withinPercentage(0.1));
    }

    /** The NIST-JANAF tables, in J/(mol K). */
    @ParameterizedTest
    @CsvSource({
        "CARBON_DIOXIDE, 41.325, 57.802", "WATER, 34.262, 46.054",
        "SULPHUR_DIOXIDE, 43.493, 56.689", "CARBON_MONOXIDE, 29.342, 34.92"
    })
    void specificHeatsAreAsPublished(Species species, double at400K, double at1400K) {
        Gas kmol = Gas.ofKmol(Map.of(species, 1.0));
        assertThat(kmol.massKg() * kmol.specificHeat(400 - Gas.KELVIN)).isCloseTo(at400K, withinPercentage(0.5));
        assertThat(kmol.massKg() * kmol.specificHeat(1400 - Gas.KELVIN)).isCloseTo(at1400K, withinPercentage(0.5));
    }

    @Test
    void temperatureInvertsEnthalpyWithinTheRangeOnly() {
        for (int temperatureC = -60; temperatureC < 2500; temperatureC += 7) {
            assertThat(Air.USUAL.temperature(Air.USUAL.enthalpy(temperatureC))).isCloseTo(temperatureC, within(1e-3));
        }
        assertThat(Air.USUAL.enthalpy(-100)).isNaN();
        assertThat(Air.USUAL.temperature(1e5)).isNaN();
    }

    /** 0.622 pv / (p − pv), with water's vapour pressure of 3.170 kPa at 25 °C. */
    @Test
    void humidityFollowsTheVapourPressure() {
        assertThat(Air.humidity(25, 50, 100)).isCloseTo(0.622 * 1.585 / 98.415, withinPercentage(0.1));
        assertThat(Air.humidity(100, 100, 100)).isNaN();
        assertThat(Air.usualHumidity(-20)).isBetween(0.0, 0.001);
    }
}
