package dev.fireside.engine.furnace;

import dev.fireside.engine.surface.SurfaceModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What calibration learned of a furnace.
 *
 * @param firing null where the fuel meters and samples are taken as they are
 * @param actual gives q_r beside {@code clean}; without that, it only stands in while a superheater signal is faulty
 * @param clean gives q_c; null where the heat balance serves
 */
public record FurnaceModel(
        String method,
        Map<String, Double> fit,
        List<String> notes,
        @Nullable FiringCurve firing,
        WallCurve wall,
        @Nullable Estimator actual,
        @Nullable Estimator clean)
        implements SurfaceModel {
    static final String CLEANLINESS_AFTER = "cleanlinessAfter.";
    static final String STEADY_HOURS = "steadyHours";
    static final String BLOWS = "blows";
    static final String LATER_ERROR_KW = "laterErrorKw";

    /** NaN where the calibration could not give it. */
    double figure(String name) {
        return fit.getOrDefault(name, Double.NaN);
    }

    /** The median cleanliness just after a blow, for each sequence that was seen to run. */
    public Map<String, Double> cleanlinessAfterBlows() {
        Map<String, Double> bySequence = new LinkedHashMap<>();
        fit.forEach((name, value) -> {
            if (name.startsWith(CLEANLINESS_AFTER)) {
                bySequence.put(name.substring(CLEANLINESS_AFTER.length()), value);
            }
        });
        return bySequence;
    }
}
