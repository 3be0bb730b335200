package dev.fireside.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected: RFC 3986, in which user information is percent-encoded and a plus sign is itself. */
class DatabaseAddressTest {
    @Test
    void takesUserAndPasswordOutOfAUrl() {
        DatabaseAddress address = DatabaseAddress.from(
                Map.of(DatabaseAddress.URL, "postgres://plant:a+b%40c:d@db_1:5433/fireside?sslmode=require")::get);

        assertThat(address)
                .isEqualTo(new DatabaseAddress(
                        "jdbc:postgresql://db_1:5433/fireside?sslmode=require", "plant", "a+b@c:d"));
    }

    @Test
    void neverShowsAPassword() {
        assertThat(DatabaseAddress.from(Map.of(DatabaseAddress.URL, "jdbc:postgresql://db/x?password=secret")::get))
                .hasToString("jdbc:postgresql://db/x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "mysql://me:secret@db/x", "postgresql://me:sec ret@db/x", "postgresql:///secret"})
    void refusesWhatItCannotReadWithoutRepeatingIt(String url) {
        assertThatThrownBy(() -> DatabaseAddress.from(Map.of(DatabaseAddress.URL, url)::get))
                .hasMessageContaining(DatabaseAddress.URL)
                .hasMessageNotContaining("sec");
    }
}
