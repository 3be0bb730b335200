package dev.fireside.launcher.demo;

import dev.fireside.launcher.client.ApiClient;
import dev.fireside.simulator.DesignSheets;
import dev.fireside.simulator.SimulatedBoiler;
import dev.fireside.simulator.Simulation;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;

/** What an engineer would do once a boiler's history is in. Whatever an earlier start did is left as it is. */
final class Studies {
    private static final Duration PERIOD = Duration.ofDays(10);

    private final ApiClient api;
    private final SimulatedBoiler boiler;
    private final String path;

    Studies(ApiClient api, Exhibit exhibit) {
        this.api = api;
        boiler = exhibit.boiler();
        path = exhibit.path();
    }

    void complete(Simulation simulation, Consumer<String> progress) {
        if (advice().valueStream().anyMatch(advice -> !advice.hasNonNull("modelVersion"))) {
            JsonNode run = api.calibrate(path);
            boolean done = run.path("state").asString().equals("DONE");
            progress.accept(
                    done ? "calibrated" : "not calibrated. " + run.path("step").asString());
        }
        String flyAsh = path + "/fly-ash-tests";
        if (api.call("GET", flyAsh, null).path("tests").isEmpty()) {
            api.call("PUT", flyAsh, DesignSheets.flyAshTests(boiler), "Content-Type", "text/csv");
        }
        if (api.call("GET", path + "/characteristics", null)
                .path("characteristics")
                .isEmpty()) {
            Instant end = simulation.now();
            Instant middle = end.minus(PERIOD);
            storeCharacteristic("earlier", middle.minus(PERIOD), middle, progress);
            storeCharacteristic("recent", middle, end, progress);
        }
        for (JsonNode advice : advice()) {
            progress.accept(advice.path("surface").asString() + ", "
                    + advice.path("action").asString());
        }
    }

    /** A period with too few steady hours is no reason to stop the demo. */
    private void storeCharacteristic(String name, Instant from, Instant to, Consumer<String> progress) {
        String route = path + "/characteristics/" + name + "?from=" + from + "&to=" + to;
        if (api.send("PUT", route, "{}", BodyHandlers.discarding()).statusCode() >= 300) {
            progress.accept("no " + name + " energy characteristic could be fitted");
        }
    }

    private JsonNode advice() {
        return api.call("GET", path + "/advice", null).path("advice");
    }
}
