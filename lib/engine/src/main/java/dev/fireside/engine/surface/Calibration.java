package dev.fireside.engine.surface;

import dev.fireside.engine.Progress;
import dev.fireside.engine.series.TimeRange;
import org.jspecify.annotations.Nullable;

/**
 * An order to calibrate one surface.
 *
 * @param range the history to learn from, already cut to what exists
 * @param current the model in service, if there is one and it was made for the same signals and design
 * @param seed for every random choice, so that a calibration can be repeated
 */
public record Calibration<M extends SurfaceModel>(
        TimeRange range, @Nullable M current, long seed, Progress progress) {
    /** The seed of the services and the command line, so that both give the same model. */
    public static final long USUAL_SEED = 1;
}
