package dev.fireside.e2e.stored;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fireside.e2e.support.Api;
import dev.fireside.e2e.support.SharedFireside;
import dev.fireside.e2e.support.TestDatabases;
import dev.fireside.formats.json.Json;
import dev.fireside.launcher.backup.Backups;
import dev.fireside.launcher.serve.Suite;
import dev.fireside.platform.access.Secrets;
import dev.fireside.platform.database.DatabaseAddress;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** What each release stored opens whole. Expected: what that release answered, to which fields may be added. */
class StoredDataTest {
    static final Path FOLDER = SharedFireside.ROOT.resolve("launcher/src/test/resources/stored");

    static List<Path> backups() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".zip"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("backups")
    void aReleasesBackupOpens(Path backup) throws Exception {
        JsonNode recorded = Json.MAPPER.readTree(Path.of(backup.toString().replaceFirst("zip$", "json")));
        DatabaseAddress database = TestDatabases.create();
        Backups.restore(backup, database);
        String token = Secrets.generate();

        try (Suite suite = Suite.start(new Suite.Settings(database, token, "127.0.0.1", 0, Map.of()), line -> {})) {
            Api api = new Api(URI.create("http://127.0.0.1:" + suite.port()), token);
            assertThat(recorded.path("answers")).isNotEmpty();
            recorded.path("answers")
                    .forEachEntry((path, answer) -> assertHolds(api.get(path).ok(), answer, path));
            api.as(recorded.path("viewerToken").asString()).get("/boilers").ok();
            // A later release may correct a result, so the models need only still give one.
            assertThat(recorded.path("conditions")).isNotEmpty();
            recorded.path("conditions")
                    .forEach(path -> assertThat(api.get(path.asString()).ok().path("cleanliness"))
                            .anyMatch(JsonNode::isNumber));
        }
    }

    private static void assertHolds(JsonNode now, JsonNode then, String where) {
        if (then.isObject()) {
            then.forEachEntry((field, value) -> assertHolds(now.path(field), value, where + "." + field));
        } else if (then.isArray()) {
            assertThat(now.size()).as(where).isEqualTo(then.size());
            for (int i = 0; i < then.size(); i++) {
                assertHolds(now.path(i), then.path(i), where + "[" + i + "]");
            }
        } else {
            assertThat((Object) now).as(where).isEqualTo(then);
        }
    }
}
