package dev.fireside.monitoring.model;

import dev.fireside.engine.series.TimeRange;
import dev.fireside.engine.surface.Calibrated;
import dev.fireside.monitoring.audit.AuditTrail;
import dev.fireside.platform.access.Caller;
import dev.fireside.platform.boiler.StoredDefinition;
import dev.fireside.platform.model.StoredModel;
import dev.fireside.platform.model.SurfaceModels;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores every model of a surface, and which one is pinned. */
@Service
public class ModelShelf {
    /** {@code accepted} says whether its calibration found it fit to serve; {@code verdict} says why. */
    record Model(
            int version,
            boolean inService,
            boolean pinned,
            boolean accepted,
            boolean fitsDefinition,
            int definitionVersion,
            Instant trainedFrom,
            Instant trainedTo,
            Instant createdAt,
            String method,
            Map<String, Double> fit,
            String verdict,
            List<String> notes) {}

    private final ModelRows rows;
    private final SurfaceModels models;
    private final JdbcClient database;
    private final AuditTrail audit;
    private final Clock clock;

    ModelShelf(ModelRows rows, SurfaceModels models, JdbcClient database, AuditTrail audit, Clock clock) {
        this.rows = rows;
        this.models = models;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    /** Stores a model and returns its version. */
    @Transactional
    public int add(StoredDefinition definition, String surfaceId, TimeRange trainedOn, Calibrated<?> result) {
        String boilerId = definition.boilerId();
        lock(boilerId);
        int version = 1
                + rows.findFirstByBoilerIdAndSurfaceIdOrderByVersionDesc(boilerId, surfaceId)
                        .map(row -> row.key().version())
                        .orElse(0);
        rows.saveAndFlush(new ModelRow(
                new ModelRow.Key(boilerId, surfaceId, version), definition, trainedOn, result, clock.instant()));
        audit.record(
                Caller.SYSTEM, "model-stored", boilerId, surfaceId + " model " + version + ": " + result.verdict());
        return version;
    }

    List<Model> list(StoredDefinition definition, String surfaceId) {
        int inService = models.inService(definition, surfaceId)
                .map(StoredModel::version)
                .orElse(0);
        return rows.findByBoilerIdAndSurfaceIdOrderByVersionDesc(definition.boilerId(), surfaceId).stream()
                .map(row -> row.described(
                        row.key().version() == inService, models.fits(definition, surfaceId, row.definitionVersion())))
                .toList();
    }

    /** Pins one version, or with null none. */
    @Transactional
    void pin(StoredDefinition definition, String surfaceId, @Nullable Integer version, Caller caller) {
        definition.boiler().surface(surfaceId);
        if (version != null) {
            models.version(definition, surfaceId, version);
        }
        lock(definition.boilerId());
        boolean changed = false;
        for (ModelRow row : rows.findByBoilerIdAndSurfaceIdOrderByVersionDesc(definition.boilerId(), surfaceId)) {
            changed |= row.setPinned(Objects.equals(row.key().version(), version));
        }
        if (changed) {
            audit.record(
                    caller.name(),
                    version == null ? "model-unpinned" : "model-pinned",
                    definition.boilerId(),
                    version == null ? surfaceId : surfaceId + " model " + version);
        }
    }

    private void lock(String boilerId) {
        database.sql("select pg_advisory_xact_lock(hashtext('surface_model'), hashtext(?))")
                .param(boilerId)
                .query(row -> {});
    }
}
