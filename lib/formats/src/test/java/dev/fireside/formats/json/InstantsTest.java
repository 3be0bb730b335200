package dev.fireside.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected: ISO 8601 and RFC 3339. */
class InstantsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-03-14T08:00:00Z",
                "2025-03-14 08:00Z",
                "2025-03-14T10:00:00+02:00",
                "2025-03-14 10:00:00 02:00",
                "2025-03-14T04:30:00.000-0330"
            })
    void readsEverySpellingOfOneInstant(String text) {
        assertThat(Instants.parse(text)).hasToString("2025-03-14T08:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025-03-14 08:00:00", "2025-03-14T08:00", "2025-03-14"})
    void guessesNoOffset(String text) {
        assertThatThrownBy(() -> Instants.parse(text)).hasMessageContaining("offset");
    }
}
