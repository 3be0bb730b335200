package dev.fireside.formats.history;

import dev.fireside.engine.boiler.Boiler;
import dev.fireside.engine.boiler.Unit;
import dev.fireside.engine.series.Tags;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The tags that a boiler's definition names. */
public final class KnownTags {
    public static final KnownTags NONE = new KnownTags();

    private final Map<String, String> names = new TreeMap<>();
    private final Map<String, Unit> units = new TreeMap<>();

    private KnownTags() {}

    public static KnownTags of(Boiler boiler) {
        KnownTags known = new KnownTags();
        boiler.allSignals().forEach(signal -> {
            known.names.put(Tags.key(signal.tag()), signal.tag());
            known.units.put(Tags.key(signal.tag()), signal.unit());
        });
        boiler.surfaces().values().forEach(surface -> {
            var blowing = surface.blowing();
            if (blowing != null) {
                blowing.tags().forEach(tag -> known.names.put(Tags.key(tag), tag));
            }
        });
        return known;
    }

    public Collection<String> names() {
        return names.values();
    }

    public boolean has(String tag) {
        return !names.isEmpty() && names.containsKey(Tags.key(tag));
    }

    /** Null for a blower's tag, and for one that the definition does not name. */
    public @Nullable Unit unit(String tag) {
        return units.get(Tags.key(tag));
    }
}
