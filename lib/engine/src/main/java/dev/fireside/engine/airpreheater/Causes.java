package dev.fireside.engine.airpreheater;

import dev.fireside.engine.Words;
import dev.fireside.engine.quality.Status;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the rows that had no value by their cause, to tell the user which signal to look at. */
final class Causes {
    static final Measurements.Cause UNRECORDED = new Measurements.Cause(Status.NO_DATA, "");

    private static final double LEAST_SHARE = 0.02;
    private static final int MOST_TOLD = 3;

    private final Map<Measurements.Cause, Integer> counts = new LinkedHashMap<>();

    void add(Measurements.Cause cause) {
        counts.merge(cause, 1, Integer::sum);
    }

    void addUnrecorded(int rows) {
        counts.merge(UNRECORDED, rows, Integer::sum);
    }

    /** A sentence for each of the commonest causes among so many rows. An export's own gaps are no fault. */
    List<String> sentences(long rows) {
        long recorded = rows - counts.getOrDefault(UNRECORDED, 0);
        if (recorded == 0 && rows > 0) {
            return List.of("Neither gas temperature is recorded in this time.");
        }
        return counts.entrySet().stream()
                .filter(cause -> !cause.getKey().equals(UNRECORDED) && cause.getValue() >= LEAST_SHARE * recorded)
                .sorted(Map.Entry.<Measurements.Cause, Integer>comparingByValue()
                        .reversed())
                .limit(MOST_TOLD)
                .map(cause -> Words.format(
                        "No value for %.0f %% of the recorded time: %s.",
                        100.0 * cause.getValue() / recorded, told(cause.getKey())))
                .toList();
    }

    private static String told(Measurements.Cause cause) {
        if (cause.status() == Status.INCONSISTENT) {
            return cause.status().meaning() + " (check that the temperatures are not swapped or in another unit, that"
                    + " the flow is above zero, and that no air bypasses the heater)";
        }
        String told = cause.status().meaning() + (cause.tag().isEmpty() ? "" : " (" + Words.quote(cause.tag()) + ")");
        return cause.status() == Status.NO_DATA
                ? told + "; check that tag's name, or raise its maxHoldS if it is recorded only when it changes"
                : told;
    }
}
