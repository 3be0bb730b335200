package dev.fireside.e2e.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fireside.e2e.support.Api;
import dev.fireside.e2e.support.Examples;
import dev.fireside.e2e.support.SharedFireside;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ImportTest {
    private static final String FILE = "Time,A,B\n2025-05-14 08:00,1.5,30\n2025-05-14 08:01,Bad Input,40\n";
    private static final Instant START = Instant.parse("2025-05-14T00:00:00Z");

    private final Recorded boiler = Recorded.create();
    private final Api api = SharedFireside.api();

    @Test
    void aFileSentAgainChangesNothingHoweverItIsPacked() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(FILE.getBytes(StandardCharsets.UTF_16));
        }

        JsonNode first = boiler.upload(FILE, "Content-Type", "application/x-www-form-urlencoded")
                .ok();
        JsonNode again =
                boiler.upload(packed.toByteArray(), "Content-Encoding", "gzip").ok();

        assertThat(first.path("valuesStored").asInt()).isEqualTo(3);
        assertThat(first.path("samplesChanged").asInt()).isEqualTo(4);
        assertThat(again.path("samplesChanged").asInt(-1)).isZero();
        assertThat(boiler.brief()).isEqualTo("A 08:00=1.5 08:01=null; B 08:00=30.0 08:01=40.0");
    }

    @Test
    void definedTagsAreNamedUntilTheyHaveHistory() {
        String path = api.newBoiler(Examples.definition());
        String misspelt = Examples.history(0, 0.01)
                .replace("APH.GAS_OUT_T", "APH_GAS_OUT_T")
                .replace("APH.BLOWING", "Lance")
                .replace("APH.O2_IN", " aph.o2_in");
        String rest = "Time,APH.GAS_OUT_T,APH.BLOWING\n2025-06-01T00:00:00Z,115,0\n";

        assertThat(api.post(path + "/history", misspelt).ok().path("warnings").valueStream())
                .singleElement()
                .asString()
                .contains("no history: 'APH.BLOWING', 'APH.GAS_OUT_T' (the file has 'APH_GAS_OUT_T').");
        assertThat(api.post(path + "/history", rest).ok().path("warnings")).isEmpty();
    }

    @Test
    void aQuestionIsAnsweredByAFormsField() {
        String file = "--x\r\nContent-Disposition: form-data; name=\"f\"; filename=\"log.csv\"\r\n\r\n"
                + "Time,A\n03/04/2025 08:00,1.5\r\n";
        String answer = "--x\r\nContent-Disposition: form-data; name=\"dateOrder\"\r\n\r\nDMY\r\n";
        String[] form = {"Content-Type", "multipart/form-data; boundary=x"};

        JsonNode question = boiler.upload(file + "--x--\r\n", form).refused(422);
        boiler.upload(file + answer + "--x--\r\n", form).ok();

        assertThat(question.path("option").asString()).isEqualTo("dateOrder");
        assertThat(question.path("file").asString()).isEqualTo("log.csv");
        assertThat(boiler.brief()).isEqualTo("A 04-03T08:00=1.5");
    }

    @Test
    void nothingIsStoredOfARefusedFileOrAPreview() {
        assertThat(boiler.upload(FILE + "2025-05-32 08:02,1,2")
                        .refused(422)
                        .path("row")
                        .asInt())
                .isEqualTo(4);
        boiler.upload(FILE + "9".repeat(1_100_000)).refused(413);
        JsonNode preview = api.post(boiler.path() + "/history-previews", FILE).ok();

        assertThat(preview.at("/series/1/value")).hasToString("[30.0,40.0]");
        assertThat(boiler.brief()).isEmpty();
    }

    @Test
    void lateAndCorrectedDataGiveTheConditionOfDataInOrder() {
        String path = Examples.calibrated(api);
        String condition = path + "/surfaces/aph/condition?stepS=3600&modelVersion=1";
        JsonNode inOrder = api.get(condition).ok().path("cleanliness");

        api.delete(path + "/history?from=2000-01-01T00:00:00Z&to=2100-01-01T00:00:00Z")
                .ok();
        api.post(path + "/history", Examples.history(0.6, 1)).ok();
        api.post(path + "/history", Examples.history(0.2, 0.7).replace(".1", ".9"))
                .ok();
        assertThat(api.get(condition).ok().path("cleanliness")).isNotEqualTo(inOrder);
        api.post(path + "/history", Examples.history(0, 0.7)).ok();

        assertThat(inOrder.valueStream().filter(JsonNode::isNumber)).isNotEmpty();
        assertThat(api.get(condition).ok().path("cleanliness")).isEqualTo(inOrder);
    }

    @Test
    void aRangeOfOneTagIsDeletedFromItsStartUpToItsEnd() {
        boiler.upload(FILE).ok();
        String range = boiler.path() + "/history?from=2025-05-14T08:00:00Z&to=2025-05-14T08:01:00Z";

        api.delete(range + "&tag=C").refused(404);
        api.delete(boiler.path() + "/history").refused(400);

        assertThat(api.delete(range + "&tag=b").ok().path("samplesDeleted").asInt())
                .isEqualTo(1);
        assertThat(boiler.brief()).isEqualTo("A 08:00=1.5 08:01=null; B 08:01=40.0");
    }

    @Test
    void theCsvExportHoldsNoFormulaAndImportsAsTheSameSamples() {
        boiler.upload("Time,=1+1,\"@a,b\"\n2025-05-14 08:00,-1.234,1e-7\n2025-05-14 08:01:00.250,Bad,")
                .ok();

        String csv = api.get(boiler.path() + "/history", "Accept", "text/csv").text();
        Recorded copy = Recorded.create();
        copy.upload(csv).ok();

        assertThat(csv.lines()).first().isEqualTo("time,'=1+1,\"'@a,b\"");
        assertThat(copy.brief()).isEqualTo(boiler.brief()).contains("=1+1 08:00=-1.234 08:01:00.250=null");
    }

    @Test
    void thinningKeepsPeaksAndFaults() {
        boiler.upload(IntStream.range(0, 5_000)
                        .mapToObj(i -> START.plusSeconds(60L * i) + ","
                                + (i == 1_234 ? "999" : i == 2_345 ? "-999" : i == 3_456 ? "Bad" : i % 7))
                        .collect(Collectors.joining("\n", "Time,A\n", "")))
                .ok();

        JsonNode series =
                api.get(boiler.path() + "/history?tag=A&maxPoints=30").ok().at("/series/0");

        assertThat(series.path("thinned").asBoolean()).isTrue();
        assertThat(series.path("value").valueStream().map(JsonNode::toString))
                .hasSizeLessThanOrEqualTo(30)
                .contains("999.0", "-999.0", "null");
    }

    @Test
    void healthTellsBadFrozenAndMissingTags() {
        boiler.upload(IntStream.range(0, 600)
                        .mapToObj(i -> START.plusSeconds(60L * i) + "," + (i % 4 == 3 ? "Bad" : i + 0.5) + ",7.5,"
                                + (i < 300 ? i + 0.5 : "") + "," + (i + 0.5))
                        .collect(Collectors.joining("\n", "Time,A,B,C,D\n", "")))
                .ok();

        JsonNode tags = api.get(boiler.path() + "/tags").ok().path("tags");

        assertThat(tags.valueStream().map(tag -> tag.path("state").asString()))
                .containsExactly("BAD", "FROZEN", "MISSING", "OK");
        assertThat(tags.at("/0/badPct").asDouble()).isEqualTo(25);
        assertThat(tags.at("/1/frozenPct").asDouble()).isEqualTo(70);
        assertThat(tags.at("/2/missingPct").asDouble()).isBetween(49.5, 50.5);
        assertThat(tags.at("/2/lastValue").asDouble()).isEqualTo(299.5);
    }
}
