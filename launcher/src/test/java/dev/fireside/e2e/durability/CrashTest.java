package dev.fireside.e2e.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fireside.e2e.support.Api;
import dev.fireside.e2e.support.Command;
import dev.fireside.e2e.support.Examples;
import dev.fireside.e2e.support.HeldTable;
import dev.fireside.e2e.support.Patience;
import dev.fireside.launcher.Fireside;
import dev.fireside.launcher.client.JavaProcess;
import dev.fireside.launcher.serve.EmbeddedDatabase;
import dev.fireside.platform.database.DatabaseAddress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** {@code fireside serve} in a process of its own. Expected: what was acknowledged before is there after. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It sends signals")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CrashTest {
    @TempDir
    private static Path folder;

    private static Path data;
    private static JavaProcess server;
    private static Api api;

    @BeforeAll
    static void serve() throws IOException {
        data = folder.resolve("data with spaces");
        int port = JavaProcess.freePort();
        List<String> arguments = List.of(
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Fireside.class.getName(),
                "serve",
                "--port",
                "" + port,
                "--data",
                data.toString());
        server = JavaProcess.start(arguments, Map.of("FIRESIDE_LOG_LEVEL", "DEBUG"), port, folder.resolve("log"))
                .awaitReady();
        api = new Api(
                server.url(), Files.readString(data.resolve("admin-token")).strip());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    @Order(1)
    void theEmbeddedDatabaseIsDurableAndClosedToOthers() throws IOException {
        DatabaseAddress database = EmbeddedDatabase.runningIn(data);
        JdbcTemplate sql = new JdbcTemplate(database.dataSource());
        Map.of(
                        "fsync",
                        "on",
                        "synchronous_commit",
                        "on",
                        "listen_addresses",
                        "localhost",
                        "unix_socket_directories",
                        "")
                .forEach((name, value) -> assertThat(sql.queryForObject("show " + name, String.class))
                        .as(name)
                        .isEqualTo(value));
        assertThat(sql.queryForList("select distinct auth_method from pg_hba_file_rules", String.class))
                .containsExactly("scram-sha-256");
        assertThatThrownBy(() -> new DatabaseAddress(database.jdbcUrl(), database.user(), "guess")
                        .dataSource()
                        .getConnection())
                .hasMessageContaining("password");
        for (String secret : List.of("admin-token", "database-password")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve(secret))))
                    .isEqualTo("rw-------");
        }
    }

    @Test
    @Order(2)
    void aSecondServeOnTheSameFolderIsRefused() {
        Command second = Command.run("serve", "--port", 0, "--data", data);
        assertThat(second.status()).isEqualTo(1);
        assertThat(second.err()).contains("Another Fireside is using");
        api.get("/boilers").ok();
    }

    @Test
    @Order(3)
    void killingItDuringAnImportAFoldAndACalibrationLosesNothingAcknowledged() throws IOException, SQLException {
        DatabaseAddress database = EmbeddedDatabase.runningIn(data);
        String importing = api.newBoiler(Map.of("name", "Importing", "timeZone", "UTC"));
        api.post(importing + "/history", Examples.history(0, 0.5)).ok();
        JsonNode imported = history(importing);
        String folding = api.newBoiler(Map.of("name", "Folding", "timeZone", "UTC"));
        String calibrating = api.newBoiler(Examples.definition());

        HeldTable models = HeldTable.againstWrites(database, "surface_model");
        api.post(calibrating + "/history", Examples.history()).ok();
        models.awaitWaiters(1);
        HeldTable chunks = HeldTable.againstWrites(database, "history_chunk");
        api.post(
                        "/api/v2/write?precision=s&bucket=" + folding.replace("/boilers/", ""),
                        "dcs UNIT.LOAD=81.25 1748736000")
                .ok();
        JsonNode appended = history(folding);
        new JdbcTemplate(database.dataSource())
                .update("update history_day set fold_due = now() where fold_due is not null");
        chunks.awaitWaiters(1);
        var cutShort = CompletableFuture.supplyAsync(() -> api.post(importing + "/history", Examples.history(0.5, 1)));
        chunks.awaitWaiters(2);

        server.kill();
        assertThatThrownBy(cutShort::join).hasRootCauseInstanceOf(IOException.class);
        serve();
        models.close();
        chunks.close();

        assertThat(history(importing)).isEqualTo(imported);
        assertThat(history(folding)).isEqualTo(appended);
        assertThat(api.post(importing + "/history", Examples.history())
                        .ok()
                        .path("samplesChanged")
                        .asInt())
                .isPositive();
        JsonNode calibration = api.awaitEnd(
                calibrating, api.get(calibrating + "/calibrations").ok().at("/calibrations/0"));
        assertThat(calibration.path("state").asString()).isEqualTo("DONE");
        assertThat(api.get(calibrating + "/surfaces/aph/models").ok().path("models"))
                .hasSize(1);
        JdbcTemplate sql = new JdbcTemplate(EmbeddedDatabase.runningIn(data).dataSource());
        Patience.until(
                "the fold is done", () -> sql.queryForObject("select count(*) from history_head", Integer.class) == 0);
        assertThat(history(folding)).isEqualTo(appended);
        assertThat(appended.at("/series/0/value/0").asDouble()).isEqualTo(81.25);
    }

    @Test
    @Order(4)
    void itIsBackedUpWhileRunningAndWhenStoppedAndStopsCleanlyWithNoTokenInItsLog() throws IOException {
        api.get("/boilers/absent?token=" + api.token(), "X-Request-Id", "find-me")
                .refused(400);
        assertThat(Command.run("backup", folder.resolve("running.zip"), "--data", data)
                        .out())
                .startsWith("Wrote ");

        server.close();

        assertThat(data.resolve("postgres/postmaster.pid")).doesNotExist();
        assertThat(Files.readString(server.log()))
                .contains("Fireside is ready at", "[find-me]")
                .doesNotContain(
                        api.token(),
                        Files.readString(data.resolve("database-password")).strip());
        Command backup = Command.run("backup", folder.resolve("stopped.zip"), "--data", data);
        Command restore = Command.run("restore", folder.resolve("stopped.zip"), "--data", folder.resolve("restored"));
        assertThat(restore.out().split(" ")[1])
                .as(restore.err())
                .isEqualTo(backup.out().split(" ")[1]);
    }

    private static JsonNode history(String boiler) {
        return api.get(boiler + "/history?tag=UNIT.LOAD&from=2025-01-01T00:00:00Z&to=2026-01-01T00:00:00Z")
                .ok();
    }
}
