package dev.fireside.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fireside.e2e.support.Api;
import dev.fireside.e2e.support.Examples;
import dev.fireside.e2e.support.SharedFireside;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Expected answers follow from the API's conventions. */
class BoilerTest {
    private final Api api = SharedFireside.api();

    @Test
    void everyVersionIsKeptAndTheSameDefinitionMakesNoNewOne() {
        String boiler = api.newBoiler("name: Unit 1\ntimeZone: Africa/Johannesburg\n");
        assertThat(version(boiler, "{\"timeZone\": \"Africa/Johannesburg\", \"name\": \"Unit 1\"}"))
                .isEqualTo(1);
        assertThat(version(boiler, "name: \"Unit 1'; drop table boiler; -- <b>\"\ntimeZone: UTC"))
                .isEqualTo(2);
        assertThat(version(boiler, api.get(boiler).text())).isEqualTo(2);

        assertThat(api.get(boiler).ok().path("name").asString()).isEqualTo("Unit 1'; drop table boiler; -- <b>");
        assertThat(api.get(boiler + "?version=1").ok().path("name").asString()).isEqualTo("Unit 1");
        api.get(boiler + "?version=3").refused(404);
        assertThat(api.get("/audit-entries?boiler=" + boiler.replace("/boilers/", ""))
                        .ok()
                        .findValuesAsString("detail"))
                .containsExactly("Version 2", "Version 1");
    }

    @Test
    void simultaneousChangesGetAVersionEach() {
        String boiler = api.newBoiler(Map.of("name", "First", "timeZone", "UTC"));
        List<Integer> versions = IntStream.range(0, 8)
                .parallel()
                .mapToObj(i -> version(boiler, Map.of("name", "Change " + i, "timeZone", "UTC")))
                .toList();
        assertThat(versions).containsExactlyInAnyOrder(2, 3, 4, 5, 6, 7, 8, 9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            timezone: UTC                                                                  | 400 | timezone                      | 'timeZone'
            timeZone: Europe/Berln                                                         | 422 | timeZone                      | 'Europe/Berlin'
            timeZone: UTC;signals: {load: {tag: L, unit: Mw}}                              | 422 | signals.load.unit             | 'MW'
            timeZone: UTC;signals: {load: {tag: L, unit: degC}}                            | 422 | signals.load.unit             | MW
            timeZone: UTC;signals: {fuelflow: {tag: F, unit: t/h}}                         | 400 | signals.fuelflow              | 'fuelFlow'
            timeZone: UTC;surfaces: {a: {kind: airheater}}                                 | 422 | surfaces.a.kind               | 'air-preheater'
            timeZone: UTC;surfaces: {a: {kind: air-preheater, design: {gasshare: 1}}}      | 400 | surfaces.a.design.gasshare    | 'gasShare'
            timeZone: UTC;rated: {loadMw: -3}                                              | 422 | rated.loadMw                  | from 0.01
            """)
    void aMistakeIsAnsweredWithItsPathAndTheNearestValidName(String lines, int status, String field, String hint) {
        JsonNode problem = api.put("/boilers/mistaken", "name: Unit\n" + lines.replace(';', '\n'))
                .refused(status);
        assertThat(problem.path("field").asString()).isEqualTo(field);
        assertThat(problem.path("detail").asString()).contains(hint);
        api.get("/boilers/mistaken").refused(404);
    }

    @Test
    void aBodyThatCallsItselfAFormIsStillRead() {
        String[] form = {"Content-Type", "application/x-www-form-urlencoded"};
        api.put("/boilers/by-curl", "{\"name\": \"A&B=100%\", \"timeZone\": \"UTC\"}", form)
                .ok();
        assertThat(api.get("/boilers/by-curl").ok().path("name").asString()).isEqualTo("A&B=100%");
        assertThat(api.post("/tokens", "{\"name\": \"a+b\", \"role\": \"viewer\"}", form)
                        .ok()
                        .path("name")
                        .asString())
                .isEqualTo("a+b");
    }

    @Test
    void aDeletedBoilerLeavesNothingToItsSuccessor() {
        String boiler = Examples.calibrated(api);
        api.get(boiler + "/surfaces/aph/condition").ok();
        api.delete(boiler).ok();
        api.get(boiler).refused(404);

        api.put(boiler, Examples.definition().replace("\"aph\"", "\"new\"")).ok();
        api.get(boiler + "/surfaces/aph/models").refused(404);
        assertThat(api.get(boiler + "/surfaces/new/condition")
                        .refused(422)
                        .path("code")
                        .asString())
                .isEqualTo("no-history");
    }

    private int version(String boiler, Object definition) {
        return api.put(boiler, definition).ok().path("version").asInt();
    }
}
