package dev.fireside.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fireside.e2e.support.Api;
import dev.fireside.e2e.support.Examples;
import dev.fireside.e2e.support.HeldTable;
import dev.fireside.e2e.support.Patience;
import dev.fireside.e2e.support.SharedFireside;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The life of a model. Its accuracy is tested in the engine and against the simulator. */
class CalibrationTest {
    private final Api api = SharedFireside.api();

    @Test
    void theFirstImportCalibratesByItselfAndAskingAgainChangesNothing() {
        String boiler = api.newBoiler(Examples.definition());
        api.post(boiler + "/history", Examples.history()).ok();
        JsonNode automatic = api.awaitEnd(boiler, latest(boiler));

        assertThat(automatic.path("cause").asString()).isEqualTo("no-model");
        assertThat(automatic.at("/outcomes/0/fit").size()).isPositive();
        assertThat(inService(boiler)).isEqualTo(1);
        api.post(boiler + "/history", Examples.history()).ok();
        assertThat(api.calibrate(boiler).path("id")).isEqualTo(automatic.path("id"));
    }

    @Test
    void tooLittleHistoryFailsWithTheReasonAndGivesNoCleanliness() {
        String boiler = api.newBoiler(Examples.definition());
        api.post(boiler + "/history", Examples.history(0, 0.005)).ok();

        JsonNode run = api.awaitEnd(boiler, latest(boiler));

        assertThat(run.path("state").asString()).isEqualTo("FAILED");
        assertThat(run.path("step").asString()).startsWith("aph: ").containsIgnoringCase("history");
        JsonNode condition = api.get(boiler + "/surfaces/aph/condition").ok();
        assertThat(condition.path("cleanliness").valueStream()).isNotEmpty().allMatch(JsonNode::isNull);
        assertThat(condition.path("status").toString())
                .contains("NOT_CALIBRATED")
                .doesNotContain("OK");
    }

    @Test
    void anEngineerCanPinAnEarlierModelAndGoBack() {
        String boiler = api.newBoiler(Examples.definition());
        api.post(boiler + "/history", Examples.history(0, 0.7)).ok();
        api.calibrate(boiler);
        String pin = boiler + "/surfaces/aph/pinned-model";
        api.put(pin, Map.of("version", 1)).ok();
        api.post(boiler + "/history", Examples.history(0.7, 1)).ok();
        int newer = api.calibrate(boiler).at("/outcomes/0/modelVersion").asInt();

        assertThat(inService(boiler)).isEqualTo(1);
        String condition = boiler + "/surfaces/aph/condition";
        assertThat(api.get(condition + "?modelVersion=" + newer).ok().path("cleanliness"))
                .isNotEqualTo(api.get(condition).ok().path("cleanliness"));
        api.put(pin, Map.of("version", 99)).refused(404);
        api.delete(pin).ok();
        assertThat(inService(boiler)).isEqualTo(newer);
        assertThat(api.get("/audit-entries?boiler=" + boiler.replace("/boilers/", ""))
                        .ok()
                        .findValuesAsString("action"))
                .contains("model-stored", "model-pinned", "model-unpinned");
    }

    @Test
    void aFreshStartForgetsTheModelInServiceAndTheHistoryBeforeIt() {
        String fresh = api.newBoiler(Examples.definition());
        api.post(fresh + "/history", Examples.history(0.3, 1)).ok();
        JsonNode expected = api.calibrate(fresh);
        String boiler = Examples.calibrated(api);

        Map<String, Object> order = Map.of("from", expected.path("from"), "afresh", true);
        JsonNode run =
                api.awaitEnd(boiler, api.post(boiler + "/calibrations", order).ok());

        assertThat(run.path("cause").asString()).isEqualTo("fresh-start");
        assertThat(run.at("/outcomes/0/verdict")).isEqualTo(expected.at("/outcomes/0/verdict"));
        assertThat(inService(boiler)).isEqualTo(2);
        ObjectNode definition = (ObjectNode) api.get(boiler).ok();
        definition.withObject("/surfaces/aph/signals/gasInletTemperature").put("maxHoldS", 1800);
        api.put(boiler, definition).ok();
        assertThat(latest(boiler).path("cause").asString()).isEqualTo("no-model");
        assertThat(latest(boiler).path("from")).isEqualTo(expected.path("from"));
    }

    @Test
    void aModelOutlivesANewNameButNotANewSignal() {
        String boiler = Examples.calibrated(api);
        ObjectNode definition = (ObjectNode) api.get(boiler).ok();
        api.put(boiler, definition.put("name", "Renamed")).ok();
        assertThat(inService(boiler)).isEqualTo(1);

        definition.withObject("/surfaces/aph/signals/gasInletTemperature").put("maxHoldS", 1800);
        api.put(boiler, definition).ok();
        api.awaitEnd(boiler, latest(boiler));

        assertThat(inService(boiler)).isEqualTo(2);
        api.put(boiler + "/surfaces/aph/pinned-model", Map.of("version", 1)).refused(409);
    }

    @Test
    void aCancelledCalibrationStoresNoModelAndHoldsUpNoRequest() throws SQLException {
        String boiler = Examples.calibrated(api);
        Instant from = Instant.parse(latest(boiler).path("from").asString());
        try (HeldTable history = HeldTable.againstReads(SharedFireside.database(), "history_chunk")) {
            JsonNode run = api.post(boiler + "/calibrations", Map.of("from", from.plus(Duration.ofDays(1))))
                    .ok();
            String path = boiler + "/calibrations/" + run.path("id").asString();
            history.awaitWaiters(1);
            Patience.until(
                    "it runs", () -> api.get(path).ok().path("state").asString().equals("RUNNING"));
            assertThat(api.delete(path).ok().path("state").asString()).isEqualTo("FAILED");
        }
        String jobs = "select count(*) from monitoring_job where task_instance like ?";
        Patience.until(
                "its job ends",
                () -> sql().queryForObject(jobs, Integer.class, boiler.replace("/boilers/", "") + "%") == 0);
        assertThat(api.get(boiler + "/surfaces/aph/models").ok().path("models")).hasSize(1);
    }

    @Test
    void theScheduleRefreshesAModelOnceAWeekOfNewHistoryHasCome() {
        String boiler = Examples.calibrated(api);
        sql().update("""
                update calibration set created_at = created_at - interval '1 day', range_to = range_to - interval '8 days',
                    inputs = 'of a week ago' where boiler_id = ?""", boiler.replace("/boilers/", ""));
        sql().update("update monitoring_job set execution_time = now() where task_name = 'model-refresh'");

        Patience.until(
                "the sweep", () -> latest(boiler).path("cause").asString().equals("schedule"));

        assertThat(api.awaitEnd(boiler, latest(boiler))
                        .at("/outcomes/0/modelVersion")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void conditionRowsStandAtMultiplesOfTheStepAndComeAsCsvToo() {
        String condition = Examples.calibrated(api) + "/surfaces/aph/condition";
        JsonNode json = api.get(condition + "?stepS=3600").ok();
        assertThat(json.path("time").valueStream())
                .hasSize(7 * 24)
                .allMatch(time -> time.asString().endsWith(":00:00Z"));

        String csv = api.get(condition + "?stepS=3600", "Accept", "text/csv").text();
        assertThat(csv.lines()).hasSize(7 * 24 + 1);
        assertThat(csv)
                .startsWith("time,status,cleanliness,")
                .contains("leakagePct", json.at("/cleanliness/5").asString(""));
        api.get(condition + "?from=2020-01-01T00:00:00Z&to=2025-01-01T00:00:00Z&stepS=1")
                .refused(413);
        assertThat(api.get(condition + "?steps=60").refused(400).path("detail").asString())
                .contains("'stepS'");
    }

    private JsonNode latest(String boiler) {
        return api.get(boiler + "/calibrations").ok().at("/calibrations/0");
    }

    private int inService(String boiler) {
        return api.get(boiler + "/surfaces/aph/condition?stepS=86400")
                .ok()
                .path("modelVersion")
                .asInt();
    }

    private static JdbcTemplate sql() {
        return new JdbcTemplate(SharedFireside.database().dataSource());
    }
}
