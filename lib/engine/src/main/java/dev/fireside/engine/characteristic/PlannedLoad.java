package dev.fireside.engine.characteristic;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Require;
import dev.fireside.engine.series.TimeRange;
import java.time.Instant;

/** A load that holds from its time until the next one's. Zero is a shutdown. */
public record PlannedLoad(Instant time, double load) {
    public PlannedLoad {
        Require.between("load", load, 0, 1e12);
        if (!TimeRange.ALL.contains(time)) {
            throw Refusal.unusable("out-of-range", "Give a time between 1900 and 2200.")
                    .field("time");
        }
    }
}
