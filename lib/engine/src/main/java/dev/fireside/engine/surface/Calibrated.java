package dev.fireside.engine.surface;

/**
 * The result of a calibration.
 *
 * @param serve whether the model should replace the one in service; it is stored either way
 * @param verdict a sentence that says why
 */
public record Calibrated<M extends SurfaceModel>(M model, boolean serve, String verdict) {}
