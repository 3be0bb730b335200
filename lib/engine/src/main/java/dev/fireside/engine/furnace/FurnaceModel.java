package dev.fireside.engine.furnace;

import dev.fireside.engine.surface.SurfaceModel;
import java.util.List;
import java.util.Map;

/** What calibration learned of a furnace. */
public record FurnaceModel(String method, Map<String, Double> fit, List<String> notes) implements SurfaceModel {}
