package dev.fireside.engine.combustion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fireside.engine.fuel.Analysis;
import dev.fireside.engine.fuel.Fuel;
import dev.fireside.engine.gas.Gas;
import dev.fireside.engine.gas.Species;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CombustionTest {
    private final Analysis bagasse =
            Fuel.ultimate(Fuel.Kind.BAGASSE, 22.5, 2.9, 22.4, 0.2, 0, 2, 50).analysis();
    private final Combustion combustion = Combustion.of(bagasse, 0.013, 0);

    /** From an independent mass balance. */
    @Test
    void aWetReadingMeansMoreAirThanTheSameReadingDry() {
        double ifWet = combustion.airRatioFromWetOxygen(4);
        assertThat(ifWet).isCloseTo(1.352, within(0.005));
        assertThat(combustion.oxygenDryPct(ifWet)).isCloseTo(5.46, within(0.03));
        assertThat(combustion.airRatioFromDryOxygen(4)).isCloseTo(1.236, within(0.005));
    }

    @Test
    void impossibleReadingsGiveNoAirRatio() {
        assertThat(combustion.airRatioFromDryOxygen(21)).isNaN();
        assertThat(combustion.airRatioFromDryOxygen(-1)).isNaN();
        assertThat(combustion.airRatioFromCarbonDioxide(22)).isNaN();
    }

    /** TESPy's combustion chamber: by mass 96 % methane, 1 % hydrogen and 3 % CO2, in twice its dry air at 20 °C. */
    @Test
    void adiabaticFlameMatchesAnIndependentProgram() {
        double methaneKmol = 0.96 / 16.043;
        double dioxideKmol = 0.03 / 44.009;
        double carbonPct = 100 * 12.011 * (methaneKmol + dioxideKmol);
        double oxygenPct = 100 * 31.998 * dioxideKmol;
        Analysis gas = Fuel.ultimate(Fuel.Kind.GAS, carbonPct, 100 - carbonPct - oxygenPct, oxygenPct, 0, 0, 0, 0)
                .with(null, 890_600 * methaneKmol + 285_830 * 0.01 / 2.016, null)
                .analysis();
        Combustion flame = Combustion.of(gas, 0, 0);
        assertThat(flame.flueGasTemperature(2, gas.ncvKjPerKg() + flame.airHeatKj(2, 20)))
                .isCloseTo(1206.6, within(2.0));
    }

    /** Water boils at 45.81 °C at 10 kPa. */
    @Test
    void waterCondensesAtItsPartialPressure() {
        Gas gas = Gas.ofKmol(Map.of(Species.WATER, 0.1, Species.NITROGEN, 0.9));
        assertThat(DewPoints.water(gas, 100)).isCloseTo(45.81, within(0.01));
        assertThat(DewPoints.acid(gas, 100)).isNaN();
    }

    /** Verhoff and Banchero's equation in its other form, with decimal logarithms of atmospheres. */
    @Test
    void acidDewPointMatchesTheCorrelationInOtherUnits() {
        Gas gas = Gas.ofKmol(Map.of(Species.WATER, 0.1, Species.SULPHUR_DIOXIDE, 0.001, Species.NITROGEN, 0.899));
        double water = Math.log10(0.1);
        double trioxide = Math.log10(10e-6);
        double kelvin = 1000 / (1.7842 + 0.0269 * water - 0.1029 * trioxide + 0.0329 * water * trioxide);
        assertThat(DewPoints.acid(gas, 101.325)).isCloseTo(kelvin - Gas.KELVIN, within(0.5));
    }
}
