package dev.fireside.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Require;
import dev.fireside.engine.boiler.Unit;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values follow from the API's conventions. */
class JsonTest {
    record Part(
            double massKg, @Nullable Unit unit, @Nullable Integer count) {
        Part {
            Require.positive("massKg", massKg);
        }

        public boolean isHeavy() {
            return massKg > 100;
        }
    }

    record Order(@Nullable Instant time, List<Part> parts, Map<String, Part> spares) {}

    record Answer(double one, Double boxed, double[] many) {}

    @Test
    void fillsWhatIsLeftOutAndConvertsTimesToUtc() {
        assertThat(Json.read("{\"time\": \"2025-03-14T10:00+02:00\"}", Order.class))
                .isEqualTo(new Order(Instant.parse("2025-03-14T08:00:00Z"), List.of(), Map.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"parts": [{"massKg": 1}, {"mass": 1}]}         | unknown-field | parts[1].mass   | 'massKg'
            {"parts": [{}]}                                 | missing-field | parts[0].massKg | required
            {"spares": {"a": {"massKg": -1}}}               | out-of-range  | spares.a.massKg | above 0
            {"parts": [{"massKg": "1"}]}                    | wrong-type    | parts[0].massKg | a number
            {"parts": [{"massKg": 1e999}]}                  | wrong-type    | parts[0].massKg | a number
            {"parts": [{"massKg": 1, "count": 1.5}]}        | wrong-type    | parts[0].count  | whole
            {"parts": [{"massKg": 1, "unit": "degc"}]}      | unknown-value | parts[0].unit   | 'degC'
            {"parts": [null]}                               | wrong-type    | parts[0]        | an object
            {"time": "2025-03-14 08:00"}                    | bad-time      | time            | offset
            {"time": "+999999-03-14T08:00:00Z"}             | bad-time      | time            | 2199
            {"parts": [], "parts": []}                      | bad-syntax    |                 | parts
            {} {}                                           | bad-syntax    |                 | JSON
            """)
    void namesTheMistakeAndItsPath(String json, String code, String field, String words) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Json.read(json, Order.class));
        assertThat(refusal.code()).isEqualTo(code);
        assertThat(refusal.field()).isEqualTo(field);
        assertThat(refusal).hasMessageContaining(words);
    }

    @Test
    void answersHaveNullForNanAndOnlyComponents() {
        assertThat(Json.write(new Answer(Double.NaN, Double.POSITIVE_INFINITY, new double[] {1.5, Double.NaN})))
                .isEqualTo("{\"one\":null,\"boxed\":null,\"many\":[1.5,null]}");
        assertThat(Json.write(new Part(1, Unit.CELSIUS, null)))
                .isEqualTo("{\"massKg\":1.0,\"unit\":\"degC\",\"count\":null}");
    }

    @Test
    void storageKeepsNan() {
        Answer stored = new Answer(Double.NaN, 0.1, new double[] {Double.NaN, 1e-300});
        assertThat(Json.restore(Json.store(stored), Answer.class))
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(stored);
    }
}
