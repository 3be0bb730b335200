package dev.fireside.monitoring.history;

import dev.fireside.engine.boiler.Unit;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a tag has fared over a range. Values are in the tag's own unit.
 *
 * @param roles where the definition uses it, as paths such as {@code surfaces.aph.signals.gasInletTemperature}
 * @param definedUnit the unit that the definition takes it to be in, which the file's {@code unit} may contradict
 * @param lastTime of its last sample before the range ends, however old
 * @param implausiblePct the share of samples that are spikes or impossible; known only for a defined signal
 * @param missingPct the share of the range that lies in gaps; not known for on/off tags, which are logged on change
 */
record TagHealth(
        String tag,
        @Nullable String unit,
        @Nullable String description,
        List<String> roles,
        @Nullable Unit definedUnit,
        boolean unitContradicted,
        State state,
        @Nullable Instant lastTime,
        double lastValue,
        long samples,
        double badPct,
        double frozenPct,
        double implausiblePct,
        double missingPct,
        double minimum,
        double low,
        double median,
        double high,
        double maximum,
        boolean onOff) {
    /** The tag at the end of the range. */
    enum State {
        OK,
        BAD,
        IMPLAUSIBLE,
        FROZEN,
        MISSING
    }
}
