package dev.fireside.platform.model;

import dev.fireside.engine.series.TimeRange;
import dev.fireside.engine.surface.SurfaceModel;

/**
 * One version of a surface's model.
 *
 * @param serial unique to this model among all, past and present: key caches by it
 */
public record StoredModel(int version, long serial, TimeRange trainedOn, SurfaceModel model) {}
