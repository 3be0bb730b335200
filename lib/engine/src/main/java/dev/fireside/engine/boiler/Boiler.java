package dev.fireside.engine.boiler;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Require;
import dev.fireside.engine.Words;
import dev.fireside.engine.efficiency.EfficiencySettings;
import dev.fireside.engine.fuel.Fuel;
import dev.fireside.engine.reference.ReferenceSettings;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A boiler's definition.
 *
 * @param simulated true where the history comes from a simulator, so that every page can say so
 * @param supportFuel a second fuel, metered by {@code supportFuelFlow}
 * @param feedTags the tag that a line-protocol field is stored under, where that is not the field's key
 */
public record Boiler(
        String name,
        ZoneId timeZone,
        @Nullable Boolean simulated,
        @Nullable Rating rated,
        @Nullable Fuel fuel,
        @Nullable Fuel supportFuel,
        @Nullable Prices prices,
        Map<BoilerSignal, Signal> signals,
        Map<String, Surface> surfaces,
        @Nullable EfficiencySettings efficiency,
        @Nullable ReferenceSettings reference,
        Map<String, String> feedTags) {
    private static final int MOST_SURFACES = 32;

    public Boiler {
        Require.text("name", name, 200);
        if (surfaces.size() > MOST_SURFACES) {
            throw Refusal.tooLarge("too-many-surfaces", "Give at most " + MOST_SURFACES + " surfaces to a boiler.")
                    .field("surfaces");
        }
        surfaces.keySet().forEach(id -> Require.id("surfaces", id));
        Fuel.requireUsable("fuel", fuel);
        Fuel.requireUsable("supportFuel", supportFuel);
        signals = Signal.checked(signals);
        surfaces = Collections.unmodifiableMap(new LinkedHashMap<>(surfaces));
        feedTags = Collections.unmodifiableMap(new TreeMap<>(feedTags));
    }

    public Surface surface(String id) {
        Surface surface = surfaces.get(id);
        if (surface == null) {
            throw Refusal.notFound(
                    "unknown-surface",
                    "The boiler has no surface " + Words.quote(id) + ". " + Words.suggestion(id, surfaces.keySet()));
        }
        return surface;
    }

    /** The analogue signals of the boiler and of all its surfaces. */
    public List<Signal> allSignals() {
        List<Signal> all = new ArrayList<>(signals.values());
        surfaces.values().forEach(surface -> all.addAll(surface.allSignals()));
        return all;
    }
}
