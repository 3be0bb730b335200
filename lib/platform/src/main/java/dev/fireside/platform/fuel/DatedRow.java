package dev.fireside.platform.fuel;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.MappedSuperclass;
import java.io.Serializable;

/** A JSON document of which a boiler has at most one for each instant. */
@MappedSuperclass
abstract class DatedRow {
    @Embeddable
    record Key(
            @Column(name = "boiler_id") String boilerId,
            @Column(name = "time_ms") long timeMs) implements Serializable {}

    @EmbeddedId
    private Key id = new Key("", 0);

    private String document = "";

    long timeMs() {
        return id.timeMs();
    }

    String document() {
        return document;
    }

    void place(String boilerId, long timeMs) {
        id = new Key(boilerId, timeMs);
    }

    void write(String newDocument) {
        document = newDocument;
    }
}
