package dev.fireside.formats.table;

import static dev.fireside.formats.Exports.read;
import static dev.fireside.formats.Exports.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    private static final Locale[] LOCALES = {Locale.US, Locale.GERMANY, Locale.FRANCE, new Locale("de", "CH")};

    private static String column(String... cells) {
        StringBuilder text = new StringBuilder("Time\tA\n");
        for (int i = 0; i < cells.length; i++) {
            text.append(1_747_209_600 + i).append('\t').append(cells[i]).append('\n');
        }
        return text.toString();
    }

    private static double[] values(String file, String... options) {
        return read(file, options).series().get("A").values();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '"', textBlock = """
            1,234.5 ~ 1234.5
            1.234,5 ~ 1234.5
            1 234,5 ~ 1234.5
            1'234.5 ~ 1234.5
            1,23,456.5 ~ 123456.5
            0,125 ~ 0.125
            1,0185E+03 ~ 1018.5
            −2.5 ~ -2.5
            (2.5) ~ -2.5
            2.5- ~ -2.5
            +.5 ~ 0.5
            １２.５ ~ 12.5
            141.5 °C ~ 141.5
            3.5% ~ 3.5
            """)
    void numbersAsPeopleWriteThem(String text, double value) {
        assertThat(values(column(text))).containsExactly(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2.3", "1,2,3", "12 34", "1-2", "0x1F", "1d", "10²", "E5", "-", "Infinity", "1/2"})
    void textThatOnlyLooksLikeANumberIsNone(String text) {
        assertThat(Numbers.parse(text, '.')).isNaN();
    }

    @Test
    void aMarkBeforeThreeDigitsIsSettledByItsColumnOrAsked() {
        assertThat(values(column("1,234", "2.5"))).containsExactly(1234, 2.5);
        assertThat(values(column("1,234", "2,5"))).containsExactly(1.234, 2.5);
        assertThat(refusal(column("1,234", "987")).code()).isEqualTo("unclear-decimal-mark");
        assertThat(values(column("1,234", "987"), "decimal=point")).containsExactly(1234, 987);
        assertThat(refusal(column("1,234", "2,5", "3.5")).code()).isEqualTo("mixed-decimal-marks");
    }

    /** The JDK's parser is the oracle for the quick path. */
    @Property(seed = "11")
    void decimalsAreRoundedCorrectly(@ForAll long digits, @ForAll @IntRange(max = 20) int scale) {
        String text = BigDecimal.valueOf(digits, scale).toPlainString();
        assertThat(Numbers.plain(text, '.')).isEqualTo(Double.parseDouble(text));
    }

    @Property(tries = 200, seed = "12")
    void aColumnWrittenInAnyLocaleComesBack(
            @ForAll int thousandths, @ForAll @IntRange(max = 3) int locale, @ForAll boolean grouped) {
        double value = thousandths / 1000.0;
        String format = grouped ? "%,.3f" : "%.3f";
        String file =
                column(String.format(LOCALES[locale], format, value), String.format(LOCALES[locale], format, 0.5));
        assertThat(values(file)).containsExactly(value, 0.5);
    }
}
