package dev.fireside.platform.boiler;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.fireside.engine.Refusal;
import dev.fireside.engine.Words;
import dev.fireside.engine.boiler.Boiler;
import dev.fireside.formats.json.Json;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads boilers' definitions. monitoring-service writes them. */
@Component
public class DefinitionStore {
    private record Key(int version, long serial) {}

    private final JdbcClient database;
    private final Cache<Long, StoredDefinition> bySerial =
            Caffeine.newBuilder().maximumSize(4000).build();

    DefinitionStore(JdbcClient database) {
        this.database = database;
    }

    public List<String> boilerIds() {
        return database.sql("select id from boiler order by id collate \"C\"")
                .query((row, number) -> row.getString(1))
                .list();
    }

    /** The definition in force, or a refusal that says how to make one. */
    public StoredDefinition current(String boilerId) {
        return find(boilerId)
                .orElseThrow(() -> Refusal.notFound(
                        "unknown-boiler",
                        "There is no boiler " + Words.quote(boilerId)
                                + ". Check the id, or PUT its definition first."));
    }

    public Optional<StoredDefinition> find(String boilerId) {
        return load(boilerId, database.sql("""
                select version, serial from boiler_definition
                where boiler_id = ? order by version desc limit 1""").param(boilerId));
    }

    public StoredDefinition version(String boilerId, int version) {
        return load(
                        boilerId,
                        database.sql(
                                        "select version, serial from boiler_definition where boiler_id = ? and version = ?")
                                .params(boilerId, version))
                .orElseThrow(() -> Refusal.notFound(
                        "unknown-version",
                        "The definition has versions 1 to " + current(boilerId).version() + ", not " + version + "."));
    }

    private Optional<StoredDefinition> load(String boilerId, JdbcClient.StatementSpec keyQuery) {
        return keyQuery.query((row, number) -> new Key(row.getInt(1), row.getLong(2)))
                .optional()
                .map(key -> bySerial.get(key.serial(), serial -> {
                    String content = database.sql(
                                    "select content from boiler_definition where boiler_id = ? and version = ?")
                            .params(boilerId, key.version())
                            .query(String.class)
                            .single();
                    return new StoredDefinition(boilerId, key.version(), serial, Json.read(content, Boiler.class));
                }));
    }
}
