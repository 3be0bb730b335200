package dev.fireside.monitoring.boiler;

import dev.fireside.engine.Require;
import dev.fireside.engine.boiler.Boiler;
import dev.fireside.formats.json.Json;
import dev.fireside.monitoring.audit.AuditTrail;
import dev.fireside.platform.access.Caller;
import dev.fireside.platform.boiler.DefinitionStore;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.JsonNode;

/** Writes boilers and the versions of their definitions. */
@Service
class Boilers {
    record Version(String id, int version, Instant createdAt, String createdBy) {}

    record Saved(Version version, boolean changed) {}

    private final DefinitionRows rows;
    private final DefinitionStore definitions;
    private final JdbcClient database;
    private final AuditTrail audit;
    private final Clock clock;

    Boilers(DefinitionRows rows, DefinitionStore definitions, JdbcClient database, AuditTrail audit, Clock clock) {
        this.rows = rows;
        this.definitions = definitions;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    /** Adds a version, unless the definition is the one in force. */
    @Transactional
    Saved save(String id, JsonNode definition, Caller caller) {
        Require.id("boiler", id);
        Json.bind(definition, Boiler.class);
        String content = Json.write(definition);
        // The update changes nothing; it locks the row, so that versions are numbered one at a time.
        int current = database.sql("""
                        insert into boiler values (?, 0)
                        on conflict (id) do update set definition_version = boiler.definition_version
                        returning definition_version""").param(id).query(Integer.class).single();
        var unchanged = rows.findById(new DefinitionRow.Key(id, current))
                .filter(row -> Json.MAPPER.readTree(row.content()).equals(Json.MAPPER.readTree(content)));
        if (unchanged.isPresent()) {
            return new Saved(unchanged.get().described(), false);
        }
        int version = current + 1;
        DefinitionRow row = rows.save(
                new DefinitionRow(new DefinitionRow.Key(id, version), clock.instant(), caller.name(), content));
        database.sql("update boiler set definition_version = ? where id = ?")
                .params(version, id)
                .update();
        audit.record(caller.name(), "definition-saved", id, "Version " + version);
        return new Saved(row.described(), true);
    }

    JsonNode asWritten(String id, int version) {
        definitions.version(id, version);
        return Json.MAPPER.readTree(
                rows.findById(new DefinitionRow.Key(id, version)).orElseThrow().content());
    }

    List<Version> versions(String id) {
        definitions.current(id);
        return rows.findByBoilerIdOrderByVersion(id).stream()
                .map(DefinitionRow::described)
                .toList();
    }

    @Transactional
    void delete(String id, Caller caller) {
        definitions.current(id);
        database.sql("delete from boiler where id = ?").param(id).update();
        audit.record(caller.name(), "boiler-deleted", id, "With all its history, models and results");
    }
}
