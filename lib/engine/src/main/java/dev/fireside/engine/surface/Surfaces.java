package dev.fireside.engine.surface;

import dev.fireside.engine.boiler.Plant;
import dev.fireside.engine.boiler.Surface;
import dev.fireside.engine.series.Grid;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Calibrates and monitors a surface of any kind. */
public final class Surfaces {
    private static final List<SurfaceKind<?, ?>> KINDS =
            ServiceLoader.load(SurfaceKind.class, Surfaces.class.getClassLoader()).stream()
                    .<SurfaceKind<?, ?>>map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparing(SurfaceKind::name))
                    .toList();

    private Surfaces() {}

    public static List<SurfaceKind<?, ?>> kinds() {
        return KINDS;
    }

    public static SurfaceKind<?, ?> kindOf(Surface surface) {
        return KINDS.stream()
                .filter(kind -> kind.surfaceType().isInstance(surface))
                .findFirst()
                .orElseThrow();
    }

    public static Calibrated<?> calibrate(Plant plant, String surfaceId, Calibration<?> order) {
        Surface surface = plant.boiler().surface(surfaceId);
        return calibrate(kindOf(surface), plant, surface, order);
    }

    public static Condition condition(Plant plant, String surfaceId, @Nullable SurfaceModel model, Grid grid) {
        Surface surface = plant.boiler().surface(surfaceId);
        return condition(kindOf(surface), plant, surface, model, grid);
    }

    private static <S extends Surface, M extends SurfaceModel> Calibrated<M> calibrate(
            SurfaceKind<S, M> kind, Plant plant, Surface surface, Calibration<?> order) {
        M current = kind.modelType().cast(order.current());
        return kind.calibrate(
                plant,
                kind.surfaceType().cast(surface),
                new Calibration<>(order.range(), current, order.seed(), order.progress()));
    }

    private static <S extends Surface, M extends SurfaceModel> Condition condition(
            SurfaceKind<S, M> kind, Plant plant, Surface surface, @Nullable SurfaceModel model, Grid grid) {
        return kind.condition(
                plant, kind.surfaceType().cast(surface), kind.modelType().cast(model), grid);
    }
}
