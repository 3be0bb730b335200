package dev.fireside.referencevalue.request;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.fireside.platform.boiler.StoredPlant;

/** A result of the engine, with the version of the definition that it was worked out under. */
public record Answer<T>(
        int definitionVersion, @JsonUnwrapped T result) {
    public static <T> Answer<T> of(StoredPlant plant, T result) {
        return new Answer<>(plant.definition().version(), result);
    }
}
