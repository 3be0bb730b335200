package dev.fireside.e2e.fuel;

import static dev.fireside.e2e.fuel.SteadyBoiler.hour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fireside.e2e.support.Api;
import dev.fireside.e2e.support.Command;
import dev.fireside.e2e.support.SharedFireside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class EfficiencyFromHistoryTest {
    private static final String[] FIGURES = {
        "lossMethodNcvPct", "lossMethodGcvPct", "directMethodNcvPct", "directMethodGcvPct"
    };

    private final Api api = SharedFireside.api();

    @Test
    void historyInThePlantsUnitsGivesWhatATestOfTheSameReadingsDoes() {
        String boiler = withHistory(SteadyBoiler.DEFINITION);
        api.post(boiler + "/efficiency-tests", SteadyBoiler.TEST).ok();
        JsonNode test = api.get(boiler + "/efficiency-tests").ok();
        JsonNode days = api.get(boiler + "/daily-efficiency").ok();
        assertThat(days.path("date").valueStream().map(JsonNode::asString))
                .containsExactly("2025-05-05", "2025-05-06", "2025-05-07");
        for (String figure : FIGURES) {
            double tested = first(test, figure);
            assertThat(first(row(boiler, 12), figure)).as(figure).isCloseTo(tested, within(0.01));
            assertThat(first(days, figure)).as(figure).isCloseTo(tested, within(0.01));
        }
        assertThat(days.at("/steadyS/2").asDouble()).isEqualTo(86_400);
        // Four hours off, two to start up, and half an hour after each of two load changes.
        assertThat(days.at("/steadyS/1").asDouble()).isCloseTo(17 * 3600, within(900.0));
        assertThat(api.get(boiler + "/daily-efficiency", "Accept", "text/csv")
                        .text()
                        .lines())
                .hasSize(4);
    }

    @Test
    void rowsThatAreNotSteadyHaveAReasonAndNoNumber() {
        String boiler = withHistory(SteadyBoiler.DEFINITION);
        assertNoNumber(row(boiler, 28), "OUTAGE");
        assertNoNumber(row(boiler, 31), "START_UP");
        assertNoNumber(row(boiler, 40.25), "UNSTEADY");
        assertNoNumber(row(boiler, 80), "NO_DATA");
        assertThat(row(boiler, 42).at("/lossGroups/q5Pct/0").asDouble())
                .isCloseTo(row(boiler, 12).at("/lossGroups/q5Pct/0").asDouble() / 0.7, within(1e-3));
    }

    /** Wienese's formula gives an NCV of 6081.77 kJ/kg at 55 % moisture, and 7116.82 at 50 %. */
    @Test
    void aSampleHoldsFromItsTimeUntilTheNextAndMayBeTakenBack() {
        String boiler = withHistory(SteadyBoiler.DEFINITION);
        double usual = first(row(boiler, 12), "directMethodNcvPct");
        String samples = "time,moisturePct\n" + hour(10) + ",55\n" + hour(20) + ",50";
        api.post(boiler + "/fuel-samples", samples).ok();
        assertThat(first(row(boiler, 9), "directMethodNcvPct")).isCloseTo(usual, within(0.01));
        assertThat(first(row(boiler, 10), "directMethodNcvPct")).isCloseTo(usual * 7116.82 / 6081.77, within(0.01));
        assertThat(first(row(boiler, 20), "directMethodNcvPct")).isCloseTo(usual, within(0.01));
        api.delete(boiler + "/fuel-samples?from=" + hour(0) + "&to=" + hour(11)).ok();
        assertThat(first(row(boiler, 12), "directMethodNcvPct")).isEqualTo(usual);
    }

    @Test
    void aWrongUnitIsWarnedOfAndAMissingSignalNamed() {
        String wrongUnit = withHistory(SteadyBoiler.DEFINITION
                .replace("\"fuel\", \"unit\": \"t/h", "\"fuel\", \"unit\": \"ston/h")
                .replace("\"moisturePct\": 50", "\"moisturePct\": 53"));
        assertThat(api.get(wrongUnit + "/efficiency").ok().path("warnings").toString())
                .contains("methods-disagree");
        assertThat(api.get(wrongUnit + "/daily-efficiency")
                        .ok()
                        .at("/warningCodes/0")
                        .asString())
                .contains("methods-disagree");

        String noOxygen = withHistory(SteadyBoiler.DEFINITION.replaceAll("\"flueGasOxygen\".*", ""));
        JsonNode directOnly = row(noOxygen, 12);
        assertThat(directOnly.at("/efficiency/lossMethodNcvPct/0").isNull()).isTrue();
        assertThat(directOnly.at("/efficiency/directMethodNcvPct/0").isNumber()).isTrue();
        assertThat(directOnly.path("assumptions").toString()).contains("it needs the signals flueGasOxygen");

        String bare = withHistory(SteadyBoiler.DEFINITION.replaceAll("\"(flueGasOxygen|feedwaterTemperature)\".*", ""));
        assertThat(api.get(bare + "/efficiency").refused(422).toString())
                .contains("flueGasOxygen", "feedwaterTemperature");
    }

    @Test
    void aMethodThatGivesNothingSaysWhy() {
        String flooded = withHistory(SteadyBoiler.DEFINITION.replace("\"steamT\"", "\"feedT\""));
        assertNoNumber(row(flooded, 12), "INCONSISTENT");
        assertThat(api.get(flooded + "/efficiency").ok().path("warnings").toString())
                .contains("direct-method-withheld", "steam reads as water", "steamDrynessPct");

        String misspelt = withHistory(SteadyBoiler.DEFINITION.replace("\"oxygen\"", "\"O2\""));
        assertThat(api.get(misspelt + "/efficiency").ok().path("warnings").toString())
                .contains("loss-method-withheld", "'O2', no recent sample")
                .doesNotContain("direct-method-withheld");
    }

    /**
     * No efficiency is published for this unit, nor whether its coal is weighed in metric or short tons. Its two methods
     * share no instrument, so one reading must be warned of and the other come close.
     */
    @Test
    void analyzeFindsBothEfficienciesOfAMeasuredUnit(@TempDir Path folder) throws IOException {
        Path unit = SharedFireside.ROOT.resolve("../shared/data/coal-unit");
        assumeTrue(Files.isDirectory(unit), "the measured unit is not in " + unit);
        String metric = Files.readString(unit.resolve("boiler.json"));
        assertThat(analyze(metric, unit, folder)).contains("further apart than", "already heated");

        String report = analyze(metric.replace("\"t/h\"", "\"ston/h\""), unit, folder);
        Matcher found = Pattern.compile("loss method, efficiency is (\\S+) .*direct method, efficiency is (\\S+) ")
                .matcher(report);
        assertThat(found.find()).as(report).isTrue();
        assertThat(Double.parseDouble(found.group(2))).isCloseTo(Double.parseDouble(found.group(1)), within(4.0));
    }

    @Test
    void analyzeRefusesABadFuelSampleByItsTime(@TempDir Path folder) throws IOException {
        Command command = Command.run(
                "analyze",
                Files.writeString(folder.resolve("boiler.json"), SteadyBoiler.DEFINITION),
                Files.writeString(folder.resolve("history.csv"), SteadyBoiler.history()),
                "--fuel-samples",
                Files.writeString(folder.resolve("samples.csv"), "time,moisturePct,ashPct\n" + hour(10) + ",0.52,4"),
                "--out",
                folder.resolve("report.html"));
        assertThat(command.status()).isNotZero();
        assertThat(command.err()).contains("moisturePct", "fraction", hour(10).toString());
    }

    private static String analyze(String definition, Path unit, Path folder) throws IOException {
        Path boiler = Files.writeString(folder.resolve("boiler.json"), definition);
        return Command.run("analyze", boiler, unit.resolve("history.csv"), "--out", folder.resolve("report.html"))
                .prose();
    }

    private String withHistory(String definition) {
        String boiler = api.newBoiler(definition);
        api.post(boiler + "/history", SteadyBoiler.history()).ok();
        return boiler;
    }

    private JsonNode row(String boiler, double hours) {
        return api.get(boiler + "/efficiency?stepS=300&from=" + hour(hours) + "&to="
                        + hour(hours).plusSeconds(300))
                .ok();
    }

    private static double first(JsonNode table, String figure) {
        return table.at("/efficiency/" + figure + "/0").doubleValue();
    }

    private static void assertNoNumber(JsonNode row, String status) {
        assertThat(row.at("/status/0").asString()).isEqualTo(status);
        assertThat(row.path("efficiency"))
                .isNotEmpty()
                .allMatch(column -> column.get(0).isNull());
    }
}
