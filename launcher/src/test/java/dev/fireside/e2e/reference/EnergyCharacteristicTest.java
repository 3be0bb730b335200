package dev.fireside.e2e.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fireside.e2e.support.Api;
import dev.fireside.e2e.support.Examples;
import dev.fireside.e2e.support.SharedFireside;
import dev.fireside.formats.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class EnergyCharacteristicTest {
    private static final Api API = SharedFireside.api();

    /** By hand: fuel = 10 + 0.1 load t/h, so 800 t/h of steam burn 2,160 t a day, of 23,042 kJ/kg. */
    @Test
    void aStoredCharacteristicForecastsAPlanSentAsATable() {
        String boiler = API.newBoiler(Examples.read("boiler-1025.yaml"));
        API.put(
                        boiler + "/characteristics/line?against=steam-flow",
                        "load (t/h);fuel (t/h)\n500;60,0\n700;80,0\n900;100,0\n1000;110,0\n")
                .ok();

        JsonNode forecast = API.post(
                        boiler + "/fuel-forecast?characteristic=line&stockT=3240",
                        "time,load (t/h)\n2025-05-01,800\n2025-05-02,800\n")
                .ok();

        assertThat(forecast.at("/days/time/0").asString()).isEqualTo("2025-04-30T16:00:00Z");
        assertThat(forecast.at("/fuel/totalT").asDouble()).isCloseTo(4320, within(0.01));
        assertThat(forecast.at("/standardCoal/totalT").asDouble()).isCloseTo(4320 * 23_042 / 29_307.6, within(0.01));
        assertThat(forecast.at("/stock/daysLeft").asDouble()).isCloseTo(1.5, within(1e-4));
        API.post(boiler + "/fuel-forecast?characteristic=line", "time,load\n2025-05-01,800\n")
                .refused(422);
    }

    @Test
    void twoBodiesAreComparedAndAStoredOneCanBeDeleted() {
        String one = API.newBoiler(Examples.read("boiler-1025.yaml"));
        String other = API.newBoiler(Examples.read("boiler-1025.yaml"));
        String path = "/characteristics/march?against=steam-flow";
        API.put(one + path, Examples.read("fuel-points.csv")).ok();
        API.put(other + path + "&ncvKjPerKg=" + 1.03 * 23_042, Examples.read("fuel-points.csv"))
                .ok();

        JsonNode comparison = API.get(one + "/characteristic-comparison?first=march&second=march&otherBoiler="
                        + other.substring("/boilers/".length()))
                .ok();

        assertThat(comparison.path("verdict").asString()).isEqualTo("MORE_FUEL");
        assertThat(comparison.path("differencePct").asDouble()).isCloseTo(3, within(1e-3));
        assertThat(comparison.path("maintenanceSignal").asBoolean()).isFalse();
        assertThat(API.get(one + "/characteristics")
                        .ok()
                        .at("/characteristics/0/name")
                        .asString())
                .isEqualTo("march");
        API.delete(one + "/characteristics/march");
        API.get(one + "/characteristics/march").refused(404);
    }

    /** The simulated unit's efficiency is about 93 %, and its auxiliaries take 5 to 8 % of its power. */
    @Test
    void historyGivesEveryKindOfCharacteristic() {
        String boiler = API.newBoiler(Examples.definition());
        API.post(boiler + "/history", Examples.history()).ok();
        double gross =
                API.get(boiler + "/characteristic").ok().at("/curve/fuel/20").asDouble();

        assertThat(API.get(boiler + "/characteristic?against=useful-heat")
                        .ok()
                        .at("/curve/efficiencyPct/20")
                        .asDouble())
                .isBetween(90.0, 96.0);
        assertThat(API.get(boiler + "/characteristic?net=true")
                                .ok()
                                .at("/curve/fuel/20")
                                .asDouble()
                        / gross)
                .isBetween(1.05, 1.08);
        assertThat(API.get(boiler + "/characteristic-comparison")
                        .ok()
                        .path("maintenanceSignal")
                        .asBoolean())
                .isFalse();
        assertThat(API.get(boiler + "/fuel-forecast").ok().at("/days/time")).hasSize(14);
        assertThat(API.send("PUT", boiler + "/characteristics/june", null)
                        .ok()
                        .path("source")
                        .asString())
                .isEqualTo("history");
    }

    /** Expected: the simulator's fuel meter, which the second boiler's definition does not name. */
    @Test
    void withoutAFuelMeterTheSteamAndTheLossesGiveTheFuel() {
        ObjectNode unmetered = (ObjectNode) Json.MAPPER.readTree(Examples.definition());
        unmetered.withObject("signals").remove("fuelFlow");
        double[] fuel = Stream.of(Examples.definition(), unmetered.toString())
                .map(API::newBoiler)
                .mapToDouble(boiler -> {
                    API.post(boiler + "/history", Examples.history()).ok();
                    return API.get(boiler + "/fuel-forecast")
                            .ok()
                            .at("/standardCoal/totalT")
                            .asDouble();
                })
                .toArray();

        assertThat(fuel[1]).isCloseTo(fuel[0], withinPercentage(3));
    }

    /** Measured: the coal of the last 13 days, from a curve of the first 12. Each row stands for ten minutes. */
    @Test
    void aMeasuredUnitsEarlierDaysForecastItsLaterOnes() throws IOException {
        Path unit = SharedFireside.ROOT.resolve("../shared/data/coal-unit");
        assumeTrue(Files.isDirectory(unit), "The measured unit's files are not beside the checkout");
        String boiler = API.newBoiler(Files.readString(unit.resolve("boiler.json")));
        API.post(boiler + "/history", Files.readString(unit.resolve("history.csv")))
                .ok();
        Instant split = Instant.parse("2020-02-27T00:00:00Z");
        API.send("PUT", boiler + "/characteristics/earlier?to=" + split, null).ok();
        List<Double> loads = later(boiler, "1JT66801S", split);
        StringBuilder plan = new StringBuilder("time,load\n");
        for (int row = 0; row < loads.size(); row++) {
            plan.append(split.plusSeconds(600L * row))
                    .append(',')
                    .append(loads.get(row))
                    .append('\n');
        }
        double burntT = later(boiler, "DGS3", split).stream()
                .mapToDouble(tPerH -> tPerH / 6)
                .sum();

        JsonNode fuel = API.post(boiler + "/fuel-forecast?characteristic=earlier", plan.toString())
                .ok()
                .path("fuel");
        JsonNode deviations = API.get(boiler + "/deviations?from=" + split).ok();

        assertThat(fuel.path("totalT").asDouble()).isCloseTo(burntT, withinPercentage(2));
        assertThat(burntT)
                .isBetween(fuel.path("lowerT").asDouble(), fuel.path("upperT").asDouble());
        assertThat(deviations.at("/total/efficiencyPoints").asDouble()).isBetween(0.05, 1.0);
        assertThat(deviations.path("notCompared").toString()).contains("flyAshCarbonPct", "leakagePct");
    }

    private static List<Double> later(String boiler, String tag, Instant from) {
        return API.get(boiler + "/history?to=2021-01-01T00:00:00Z&tag=" + tag + "&from=" + from)
                .ok()
                .at("/series/0/value")
                .valueStream()
                .map(JsonNode::asDouble)
                .toList();
    }
}
