package dev.fireside.platform.boiler;

import dev.fireside.engine.boiler.Boiler;

/**
 * One version of a boiler's definition.
 *
 * @param serial unique to this version among all boilers, past and present: key caches by it
 */
public record StoredDefinition(String boilerId, int version, long serial, Boiler boiler) {}
