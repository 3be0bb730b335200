package dev.fireside.engine.steam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.hummeling.if97.IF97;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class SteamPropertiesTest {
    private static final IF97 ORACLE = new IF97(IF97.UnitSystem.DEFAULT);

    /** The oracle takes region 3's density from backward equations, so there it is only close. */
    @Property(seed = "1", tries = 2000)
    void enthalpyMatchesAnIndependentLibrary(
            @ForAll @DoubleRange(min = 0.01, max = 99) double pressureMpa,
            @ForAll @DoubleRange(min = 1, max = 799) double temperatureC) {
        boolean mayBeRegion3 = temperatureC >= 350 && temperatureC < 590 && pressureMpa > 16.5;
        assertThat(Steam.enthalpy(pressureMpa, temperatureC))
                .isCloseTo(
                        ORACLE.specificEnthalpyPT(pressureMpa, temperatureC + 273.15),
                        within(mayBeRegion3 ? 0.5 : 1e-6));
    }

    /** IF97's regions meet with small steps, across which the inverse is good to a few hundredths of a kelvin. */
    @Property(seed = "2", tries = 3000)
    void temperatureInvertsEnthalpy(
            @ForAll @DoubleRange(min = 0.01, max = 100) double pressureMpa,
            @ForAll @DoubleRange(min = 0, max = 800) double temperatureC) {
        assertThat(Steam.temperature(pressureMpa, Steam.enthalpy(pressureMpa, temperatureC)))
                .isCloseTo(temperatureC, within(temperatureC >= 349.9 && pressureMpa > 16.5 ? 0.03 : 1e-5));
    }

    @Property(seed = "3", tries = 3000)
    void nearTheCriticalPointEnthalpyRisesAndInverts(
            @ForAll @DoubleRange(min = 20, max = 25) double pressureMpa,
            @ForAll @DoubleRange(min = 365, max = 385) double temperatureC) {
        Assume.that(!(Math.abs(temperatureC - Steam.saturationTemperature(pressureMpa)) < 1e-3));
        double enthalpy = Steam.enthalpy(pressureMpa, temperatureC);
        assertThat(Steam.enthalpy(pressureMpa, temperatureC + 0.1)).isGreaterThan(enthalpy);
        assertThat(Steam.temperature(pressureMpa, enthalpy)).isCloseTo(temperatureC, within(0.03));
    }
}
