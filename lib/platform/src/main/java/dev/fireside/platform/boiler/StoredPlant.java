package dev.fireside.platform.boiler;

import dev.fireside.engine.boiler.Boiler;
import dev.fireside.engine.boiler.Plant;

/**
 * A stored boiler, ready for the engine. Its history is read from the database when it is asked for.
 *
 * @param fuelRevision changes whenever the boiler's fuel samples do
 */
public record StoredPlant(StoredDefinition definition, Plant plant, long fuelRevision) {
    public String id() {
        return definition.boilerId();
    }

    public Boiler boiler() {
        return plant.boiler();
    }
}
