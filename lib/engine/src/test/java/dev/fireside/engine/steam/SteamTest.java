package dev.fireside.engine.steam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fireside.engine.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteamTest {
    private static final double KELVIN = 273.15;

    /** IAPWS R7-97, Tables 5 and 15. */
    @ParameterizedTest
    @CsvSource({
        "3, 300, 115.331273", "80, 300, 184.142828", "3, 500, 975.542239",
        "0.0035, 300, 2549.91145", "0.0035, 700, 3335.68375", "30, 700, 2631.49474"
    })
    void regions1And2GiveThePublishedEnthalpies(double pressureMpa, double kelvin, double enthalpy) {
        assertThat(Steam.enthalpy(pressureMpa, kelvin - KELVIN)).isCloseTo(enthalpy, withinPercentage(1e-6));
    }

    /** Table 33, entered by its pressures, whose rounding costs two digits. */
    @ParameterizedTest
    @CsvSource({"25.5837018, 650, 1863.43019", "22.2930643, 650, 2375.12401", "78.3095639, 750, 2258.68845"})
    void region3GivesThePublishedEnthalpies(double pressureMpa, double kelvin, double enthalpy) {
        assertThat(Steam.enthalpy(pressureMpa, kelvin - KELVIN)).isCloseTo(enthalpy, withinPercentage(1e-4));
    }

    /** Tables 35 and 36. */
    @ParameterizedTest
    @CsvSource({
        "0.00353658941, 300", "2.63889776, 500", "12.3443146, 600",
        "0.1, 372.755919", "1, 453.035632", "10, 584.149488"
    })
    void saturationIsAsPublished(double pressureMpa, double kelvin) {
        assertThat(Steam.saturationTemperature(pressureMpa) + KELVIN).isCloseTo(kelvin, withinPercentage(1e-6));
        assertThat(Steam.saturationPressure(kelvin - KELVIN)).isCloseTo(pressureMpa, withinPercentage(1e-5));
    }

    /** IAPWS's values for its backward equations, which may differ from the exact inverse by 25 mK. */
    @ParameterizedTest
    @CsvSource({
        "3, 500, 391.798509", "80, 500, 378.108626", "80, 1500, 611.041229", "0.001, 3000, 534.433241",
        "3, 3000, 575.37337", "5, 3500, 801.299102", "25, 3500, 875.279054", "40, 2700, 743.056411",
        "20, 1700, 629.3083892", "20, 2500, 641.8418053"
    })
    void temperatureFromEnthalpyIsAsPublished(double pressureMpa, double enthalpy, double kelvin) {
        assertThat(Steam.temperature(pressureMpa, enthalpy) + KELVIN).isCloseTo(kelvin, within(0.025));
    }

    /** From the Python package iapws. Above 16.53 MPa both phases lie in region 3. */
    @ParameterizedTest
    @CsvSource({
        "4.5, 1122.143, 2797.997",
        "17, 1690.036, 2547.413",
        "18.5, 1753.987, 2488.412",
        "20, 1827.101, 2411.387"
    })
    void saturatedStatesMatchAnIndependentProgram(double pressureMpa, double water, double steam) {
        assertThat(new SteamState(pressureMpa, null, 0.0).waterEnthalpy()).isCloseTo(water, within(0.05));
        assertThat(new SteamState(pressureMpa, null, 100.0).steamEnthalpy()).isCloseTo(steam, within(0.05));
        double wet = new SteamState(pressureMpa, null, 97.0).steamEnthalpy();
        assertThat(wet).isCloseTo(0.03 * water + 0.97 * steam, within(0.05));
        assertThat(Steam.temperature(pressureMpa, wet)).isEqualTo(Steam.saturationTemperature(pressureMpa));
    }

    /** Water boils at 179.89 °C at 1 MPa: a thermometer that reads a little low must not halve the enthalpy. */
    @Test
    void steamOnTheWaterSideIsRefused() {
        assertThat(Steam.steamEnthalpy(1, 179.8)).isNaN();
        assertThatThrownBy(() -> new SteamState(1, 179.8, null).steamEnthalpy())
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("this is water", "179.89", "drynessPct");
        assertThatThrownBy(() -> new SteamState(1, 180.0, null).waterEnthalpy()).hasMessageContaining("this is steam");
        assertThatThrownBy(() -> new SteamState(25, 300.0, null).steamEnthalpy())
                .hasMessageContaining("this is water");
    }

    @Test
    void aStateMustBeFixedOnceAndInPerCent() {
        assertThatThrownBy(() -> new SteamState(1, 200.0, 100.0)).hasMessageContaining("not both");
        assertThatThrownBy(() -> new SteamState(25, null, 100.0)).hasMessageContaining("does not boil");
        assertThatThrownBy(() -> new SteamState(1, null, 0.98).steamEnthalpy()).hasMessageContaining("per cent");
    }

    @Test
    void nothingIsExtrapolated() {
        assertThat(Steam.enthalpy(10, 801)).isNaN();
        assertThat(Steam.enthalpy(101, 300)).isNaN();
        assertThat(Steam.enthalpy(Double.NaN, 300)).isNaN();
        assertThat(Steam.temperature(10, 5000)).isNaN();
        assertThat(Steam.temperature(10, -50)).isNaN();
        assertThat(Steam.temperature(10, Double.NaN)).isNaN();
        assertThat(Steam.saturationTemperature(23)).isNaN();
    }
}
