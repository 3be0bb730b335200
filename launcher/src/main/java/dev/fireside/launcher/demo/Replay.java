package dev.fireside.launcher.demo;

import dev.fireside.launcher.client.ApiClient;
import dev.fireside.simulator.Simulation;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Takes a new simulation through the blows in a boiler's stored history, so that its deposits are as they were. */
final class Replay {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    /** Well within what one answer may hold. */
    private static final Duration PIECE = Duration.ofDays(30);

    private record Blow(String surface, Instant start, int minutes) {}

    private final ApiClient api;
    private final String boilerPath;
    private final Simulation simulation;

    Replay(ApiClient api, String boilerPath, Simulation simulation) {
        this.api = api;
        this.boilerPath = boilerPath;
        this.simulation = simulation;
    }

    void runUntil(Instant end) {
        simulation.surfaces().forEach(surface -> simulation.followHabit(surface, false));
        while (simulation.now().isBefore(end)) {
            Instant to = simulation.now().plus(PIECE).isBefore(end)
                    ? simulation.now().plus(PIECE)
                    : end;
            List<Blow> blows = new ArrayList<>();
            simulation.surfaces().forEach(surface -> blows.addAll(blows(surface, to)));
            blows.sort(Comparator.comparing(Blow::start));
            for (Blow blow : blows) {
                simulation.skipUntil(blow.start());
                simulation.blow(blow.surface(), 60.0 * blow.minutes());
            }
            simulation.skipUntil(to);
        }
    }

    private List<Blow> blows(String surface, Instant to) {
        String query = "?tag=" + simulation.blowerTag(surface) + "&from=" + simulation.now() + "&to=" + to;
        JsonNode series = api.call("GET", boilerPath + "/history" + query, null).at("/series/0");
        List<Blow> blows = new ArrayList<>();
        for (int i = 0; i < series.path("time").size(); i++) {
            if (series.path("value").path(i).asDouble(0) == 0) {
                continue;
            }
            Instant time = Instant.parse(series.path("time").path(i).asString());
            // A sample between the minutes only announced the blow.
            if (time.toEpochMilli() % MINUTE.toMillis() == 0) {
                Blow last = blows.isEmpty() ? null : blows.get(blows.size() - 1);
                if (last != null
                        && last.start()
                                .plus(MINUTE.multipliedBy(last.minutes()))
                                .equals(time)) {
                    blows.set(blows.size() - 1, new Blow(surface, last.start(), last.minutes() + 1));
                } else {
                    blows.add(new Blow(surface, time, 1));
                }
            }
        }
        return blows;
    }
}
