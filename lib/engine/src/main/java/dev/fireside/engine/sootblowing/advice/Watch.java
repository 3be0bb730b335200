package dev.fireside.engine.sootblowing.advice;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.boiler.Plant;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.engine.sootblowing.Blowing;
import dev.fireside.engine.sootblowing.deposit.Track;
import dev.fireside.engine.surface.SurfaceModel;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One surface of a plant, with the means to read its track and to remember what was learned from it. */
public record Watch(Plant plant, String surfaceId, Function<TimeRange, Track> tracks, Memory memory) {
    /** Keeps lessons for as long as the definition, the monitor's model and the window's history stay the same. */
    @FunctionalInterface
    public interface Memory {
        Memory NONE = (window, learn) -> learn.get();

        Lesson recall(TimeRange window, Supplier<Lesson> learn);
    }

    public static Watch of(Plant plant, String surfaceId, @Nullable SurfaceModel model, Memory memory) {
        Function<TimeRange, Track> tracks = range -> {
            if (model == null) {
                throw Refusal.unusable(
                        "not-calibrated", "The surface has no model yet. Import its history and calibrate it.");
            }
            return Track.read(plant, surfaceId, model, range);
        };
        return new Watch(plant, surfaceId, tracks, memory);
    }

    /** The surface's blowers; refused where their blows cannot be found. */
    public Blowing blowing() {
        Blowing blowing = plant.boiler().surface(surfaceId).blowing();
        if (blowing == null || blowing.tags().isEmpty()) {
            throw Refusal.unusable(
                    "no-blower-tag",
                    "No blows can be found, because the definition names no soot-blower tag. Give the surface a"
                            + " blowing sequence with the tag that shows it running.");
        }
        return blowing;
    }

    public Lesson lesson(TimeRange window) {
        return memory.recall(window, () -> learn(tracks.apply(window)));
    }

    Lesson learn(Track track) {
        return Lesson.of(track, blowing(), plant.boiler().timeZone());
    }
}
