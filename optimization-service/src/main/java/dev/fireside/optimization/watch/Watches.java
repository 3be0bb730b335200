package dev.fireside.optimization.watch;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.engine.sootblowing.advice.Lesson;
import dev.fireside.engine.sootblowing.advice.Watch;
import dev.fireside.platform.boiler.StoredPlant;
import dev.fireside.platform.history.HistoryStore;
import dev.fireside.platform.model.StoredModel;
import dev.fireside.platform.model.SurfaceModels;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Sets the engine to watch stored surfaces, and remembers lessons under everything that they depend on. */
@Component
public class Watches {
    /** Monitors and the screening of signals read this far back from a window, at most. */
    private static final Duration LOOK_BACK = Duration.ofDays(5);

    /** A row takes about 28 bytes, so this is some 110 MB: two lessons each for 240 surfaces. */
    private static final long MOST_ROWS = 4_000_000;

    /** A surface under watch, with the version of the model that monitors it, if it has one. */
    public record Watched(Watch watch, @Nullable Integer modelVersion) {}

    private record Key(long definition, String surface, long model, long fuel, long history, TimeRange window) {}

    private final SurfaceModels models;
    private final HistoryStore history;
    private final Cache<Key, Lesson> lessons = Caffeine.newBuilder()
            .maximumWeight(MOST_ROWS)
            .weigher((Key key, Lesson lesson) -> lesson.track().size())
            .expireAfterAccess(Duration.ofHours(2))
            .build();

    Watches(SurfaceModels models, HistoryStore history) {
        this.models = models;
        this.history = history;
    }

    public Watched of(StoredPlant stored, String surface) {
        StoredModel model = models.inService(stored.definition(), surface).orElse(null);
        if (model == null) {
            return new Watched(Watch.of(stored.plant(), surface, null, Watch.Memory.NONE), null);
        }
        Watch.Memory memory = (window, learn) -> {
            long revision =
                    history.revision(stored.id(), new TimeRange(window.from().minus(LOOK_BACK), window.to()));
            Key key = new Key(
                    stored.definition().serial(), surface, model.serial(), stored.fuelRevision(), revision, window);
            return lessons.get(key, unused -> learn.get());
        };
        return new Watched(Watch.of(stored.plant(), surface, model.model(), memory), model.version());
    }
}
