package dev.fireside.monitoring.boiler;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.time.Instant;

/** A definition as its author wrote it, in JSON. */
@Entity
@Table(name = "boiler_definition")
@IdClass(DefinitionRow.Key.class)
class DefinitionRow {
    record Key(String boilerId, int version) implements Serializable {}

    @Id
    private String boilerId;

    @Id
    private int version;

    private Instant createdAt;
    private String createdBy;
    private String content;

    protected DefinitionRow() {}

    DefinitionRow(Key key, Instant createdAt, String createdBy, String content) {
        boilerId = key.boilerId();
        version = key.version();
        this.createdAt = createdAt;
        this.createdBy = createdBy;
        this.content = content;
    }

    String content() {
        return content;
    }

    Boilers.Version described() {
        return new Boilers.Version(boilerId, version, createdAt, createdBy);
    }
}
