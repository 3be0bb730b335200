package dev.fireside.engine.airpreheater;

import dev.fireside.engine.surface.SurfaceModel;
import java.util.List;
import java.util.Map;

/** What calibration learned of an air preheater. */
public record AirPreheaterModel(String method, Map<String, Double> fit, List<String> notes) implements SurfaceModel {}
