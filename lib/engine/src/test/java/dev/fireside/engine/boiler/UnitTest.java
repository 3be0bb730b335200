package dev.fireside.engine.boiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
    /** Expected: the definitions of the units (water's boiling point, the standard atmosphere, the pound). */
    @ParameterizedTest
    @CsvSource({
        "FAHRENHEIT, 212, 100",
        "FAHRENHEIT, -40, -40",
        "KELVIN, 373.15, 100",
        "KG_PER_H, 7200, 2",
        "T_PER_H, 3.6, 1",
        "LB_PER_H, 7936.641, 1",
        "KLB_PER_H, 7.936641, 1",
        "SHORT_TON_PER_H, 3.968321, 1",
        "PA, 101325, 0.101325",
        "MBAR, 1013.25, 0.101325",
        "KPA, 101.325, 0.101325",
        "BAR_ABSOLUTE, 1.01325, 0.101325",
        "PSI_ABSOLUTE, 14.69595, 0.101325",
        "PSI_GAUGE, 14.69595, 0.101325",
        "IN_HG, 29.92126, 0.101325",
        "IN_H2O, 406.7825, 0.101325",
        "MM_H2O, 10332.27, 0.101325",
        "KW, 1500, 1.5",
        "PPM_DRY, 10000, 1"
    })
    void convertsToTheEnginesUnit(Unit unit, double given, double expected) {
        assertThat(unit.toEngine(given)).isCloseTo(expected, withinPercentage(1e-4));
    }

    @Property(seed = "1", tries = 200)
    void convertsBack(@ForAll Unit unit, @ForAll @DoubleRange(min = -1e4, max = 1e4) double value) {
        assertThat(unit.fromEngine(unit.toEngine(value))).isCloseTo(value, within(1e-9));
    }
}
