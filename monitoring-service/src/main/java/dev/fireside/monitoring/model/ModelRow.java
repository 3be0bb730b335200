package dev.fireside.monitoring.model;

import dev.fireside.engine.series.TimeRange;
import dev.fireside.engine.surface.Calibrated;
import dev.fireside.engine.surface.SurfaceModel;
import dev.fireside.engine.surface.Surfaces;
import dev.fireside.formats.json.Json;
import dev.fireside.platform.boiler.StoredDefinition;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.time.Instant;

@Entity
@Table(name = "surface_model")
@IdClass(ModelRow.Key.class)
class ModelRow {
    record Key(String boilerId, String surfaceId, int version) implements Serializable {}

    @Id
    private String boilerId;

    @Id
    private String surfaceId;

    @Id
    private int version;

    private int definitionVersion;
    private String kind;
    private Instant trainedFrom;
    private Instant trainedTo;
    private Instant createdAt;
    private boolean accepted;
    private boolean pinned;
    private String verdict;
    private String content;

    protected ModelRow() {}

    ModelRow(Key key, StoredDefinition definition, TimeRange trainedOn, Calibrated<?> result, Instant now) {
        boilerId = key.boilerId();
        surfaceId = key.surfaceId();
        version = key.version();
        definitionVersion = definition.version();
        kind = Surfaces.kindOf(definition.boiler().surface(surfaceId)).name();
        trainedFrom = trainedOn.from();
        trainedTo = trainedOn.to();
        createdAt = now;
        accepted = result.serve();
        verdict = result.verdict();
        content = Json.store(result.model());
    }

    Key key() {
        return new Key(boilerId, surfaceId, version);
    }

    int definitionVersion() {
        return definitionVersion;
    }

    /** False where nothing changed. */
    boolean setPinned(boolean pin) {
        boolean changed = pinned != pin;
        pinned = pin;
        return changed;
    }

    ModelShelf.Model described(boolean inService, boolean fitsDefinition) {
        SurfaceModel model = Surfaces.kinds().stream()
                .filter(known -> known.name().equals(kind))
                .map(known -> Json.restore(content, known.modelType()))
                .findFirst()
                .orElseThrow();
        return new ModelShelf.Model(
                version,
                inService,
                pinned,
                accepted,
                fitsDefinition,
                definitionVersion,
                trainedFrom,
                trainedTo,
                createdAt,
                model.method(),
                model.fit(),
                verdict,
                model.notes());
    }
}
