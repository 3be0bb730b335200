package dev.fireside.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fireside.e2e.support.Api;
import dev.fireside.e2e.support.HeldTable;
import dev.fireside.e2e.support.SharedFireside;
import dev.fireside.engine.numeric.Statistics;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.formats.json.Json;
import dev.fireside.simulator.DepositLaw;
import dev.fireside.simulator.Simulation;
import dev.fireside.simulator.furnace.SimulatedFurnace;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A simulated furnace that is blown with all rows each morning, and each evening with upper rows that miss some slag. */
class FurnaceTest {
    private static final Instant START = Instant.parse("2025-03-03T00:00:00Z");
    private static final int DAYS = 10;
    private static final long DAY_S = 86_400;
    private static final double MISSED_RESISTANCE = 0.1;
    private static final Api API = SharedFireside.api();

    private static Simulation simulation;
    private static String boiler;
    private static JsonNode first;

    @BeforeAll
    static void calibrate() {
        DepositLaw usual = DepositLaw.asymptotic(0.05, 0.45, 1200);
        DepositLaw twoSequences = (resistance, moment, blowing, unblownS) -> {
            double missed = blowing && isEvening((long) moment.ageS()) ? Math.min(resistance, MISSED_RESISTANCE) : 0;
            return missed + usual.next(resistance - missed, moment, blowing, unblownS);
        };
        simulation = new Simulation(SimulatedFurnace.boiler().withDeposit(twoSequences), 1, START);
        simulation.followHabit("furnace", false);
        for (int blow = 0; blow < 2 * DAYS; blow++) {
            simulation.runUntil(START.plus(Duration.ofHours(7 + 12L * blow))).blow("furnace", 4200);
        }
        simulation.runUntil(day(DAYS));

        ObjectNode definition = (ObjectNode) Json.MAPPER.readTree(simulation.definition());
        ArrayNode sequences = definition.withArray("/surfaces/furnace/blowing/sequences");
        ObjectNode all = ((ObjectNode) sequences.get(0)).put("tag", "ALL_ROWS");
        sequences.add(all.deepCopy().put("id", "upper").put("tag", "UPPER_ROWS"));
        boiler = API.newBoiler(definition);
        API.post(boiler + "/fuel-samples", simulation.fuelSamples()).ok();
        API.post(boiler + "/history", history()).ok();
        API.calibrate(boiler);
        first = models().get(0);
    }

    private static boolean isEvening(long timeS) {
        return timeS % DAY_S >= DAY_S / 2;
    }

    private static Instant day(int day) {
        return START.plus(Duration.ofDays(day));
    }

    /** The simulator's export, with its one blower tag shared out between the two sequences. */
    private static String history() {
        List<String> lines = simulation
                .csv(new TimeRange(START, day(DAYS)), Duration.ofMinutes(1))
                .lines()
                .toList();
        int blower = List.of(lines.get(0).split(",")).indexOf(simulation.blowerTag("furnace"));
        return lines.stream()
                .skip(1)
                .map(line -> {
                    String[] cells = line.split(",", -1);
                    boolean evening = isEvening(Instant.parse(cells[0]).getEpochSecond());
                    return line + (evening ? ",0," + cells[blower] : "," + cells[blower] + ",0");
                })
                .collect(Collectors.joining("\n", lines.get(0) + ",ALL_ROWS,UPPER_ROWS\n", "\n"));
    }

    private static JsonNode models() {
        return API.get(boiler + "/surfaces/furnace/models").ok().path("models");
    }

    private static JsonNode lastDay() {
        return API.get(boiler + "/surfaces/furnace/condition?stepS=60&from=" + day(DAYS - 1) + "&to=" + day(DAYS))
                .ok();
    }

    private static double[] column(JsonNode condition, String name) {
        return condition
                .path(name)
                .valueStream()
                .mapToDouble(value -> value.isNull() ? Double.NaN : value.asDouble())
                .toArray();
    }

    @Test
    void aCalibrationReportsEveryMethodOnBothSplits() {
        for (String quantity : List.of("actual", "clean")) {
            for (String method : List.of("GaBp", "Bp", "Regression")) {
                for (String figure : List.of("RandomMaeKw", "RandomMapePct", "LaterMaeKw", "LaterMapePct")) {
                    assertThat(first.at("/fit/" + quantity + method + figure).asDouble(0))
                            .as(quantity + method + figure)
                            .isPositive();
                }
            }
        }
    }

    @Test
    void theSequencesAreToldApartAndOnlyTheWholeOneSetsTheCleanLevel() {
        JsonNode fit = first.path("fit");
        assertThat(fit.path("cleanlinessAfter.all").asDouble()).isGreaterThan(0.96);
        assertThat(fit.path("cleanlinessAfter.upper").asDouble()).isCloseTo(1 / (1 + MISSED_RESISTANCE), within(0.04));
        assertThat(fit.path("blows").asInt()).isBetween(DAYS - 2, DAYS);

        JsonNode condition = lastDay();
        assertThat(column(condition, "lastSequence")[12 * 60]).isEqualTo(0);
        assertThat(column(condition, "lastSequence")[23 * 60]).isEqualTo(1);
        double[] truth = simulation
                .truth("furnace", "cleanliness", new TimeRange(day(DAYS - 1), day(DAYS)))
                .values();
        assertThat(Statistics.correlation(column(condition, "cleanliness"), truth))
                .isGreaterThan(0.95);
    }

    @Test
    void aWorseModelIsStoredButServesOnlyWhilePinned() {
        JsonNode before = lastDay();
        JsonNode run = API.post(boiler + "/calibrations", Map.of("from", day(DAYS - 4)))
                .ok();
        API.awaitEnd(boiler, run);
        JsonNode worse = models().get(0);
        assertThat(worse.path("version").asInt())
                .isGreaterThan(first.path("version").asInt());
        assertThat(worse.path("verdict").asString()).contains("stays");
        assertThat(lastDay().path("modelVersion")).isEqualTo(first.path("version"));

        String pin = boiler + "/surfaces/furnace/pinned-model";
        API.put(pin, Map.of("version", worse.path("version").asInt())).ok();
        JsonNode pinned = lastDay();
        API.delete(pin).ok();

        assertThat(pinned.path("modelVersion")).isEqualTo(worse.path("version"));
        assertThat(pinned.path("lossKw")).isNotEqualTo(before.path("lossKw"));
        assertThat(lastDay().path("lossKw")).isEqualTo(before.path("lossKw"));
    }

    @Test
    void aCancelledCalibrationLeavesTheModelsAsTheyWere() throws SQLException {
        JsonNode before = models();
        JsonNode run;
        try (HeldTable history = HeldTable.againstReads(SharedFireside.database(), "history_chunk")) {
            run = API.post(boiler + "/calibrations", Map.of("from", day(1))).ok();
            history.awaitWaiters(1);
            API.delete(boiler + "/calibrations/" + run.path("id").asString()).ok();
        }
        assertThat(API.awaitEnd(boiler, run).path("state").asString()).isEqualTo("FAILED");
        assertThat(models()).isEqualTo(before);
    }
}
