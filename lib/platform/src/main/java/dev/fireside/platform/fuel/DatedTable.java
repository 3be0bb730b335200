package dev.fireside.platform.fuel;

import dev.fireside.engine.series.TimeRange;
import dev.fireside.formats.json.Json;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Reads and writes one table of dated documents, inside the caller's transaction. */
final class DatedTable<R extends DatedRow> {
    private static final String IN_RANGE = " r where r.id.boilerId = ?1 and r.id.timeMs >= ?2 and r.id.timeMs < ?3";

    private final EntityManager entities;
    private final Class<R> type;
    private final Supplier<R> newRow;

    DatedTable(EntityManager entities, Class<R> type, Supplier<R> newRow) {
        this.entities = entities;
        this.type = type;
        this.newRow = newRow;
    }

    <T> NavigableMap<Long, T> read(String boilerId, TimeRange range, Class<T> documentType) {
        NavigableMap<Long, T> values = new TreeMap<>();
        between(boilerId, range).forEach(row -> values.put(row.timeMs(), Json.restore(row.document(), documentType)));
        return values;
    }

    private List<R> between(String boilerId, TimeRange range) {
        return entities.createQuery("select r from " + type.getSimpleName() + IN_RANGE + " order by r.id.timeMs", type)
                .setParameter(1, boilerId)
                .setParameter(2, range.fromMs())
                .setParameter(3, range.toMs())
                .getResultList();
    }

    Stored put(String boilerId, Map<Long, ?> values) {
        NavigableMap<Long, String> documents = new TreeMap<>();
        values.forEach((timeMs, value) -> documents.put(timeMs, Json.store(value)));
        if (documents.isEmpty()) {
            return new Stored(0, 0, 0);
        }
        lock(boilerId);
        Map<Long, R> existing =
                between(boilerId, TimeRange.ofMs(documents.firstKey(), documents.lastKey() + 1)).stream()
                        .collect(Collectors.toMap(DatedRow::timeMs, Function.identity()));
        int added = 0;
        int replaced = 0;
        for (Map.Entry<Long, String> document : documents.entrySet()) {
            R row = existing.get(document.getKey());
            if (row == null) {
                R fresh = newRow.get();
                fresh.place(boilerId, document.getKey());
                fresh.write(document.getValue());
                entities.persist(fresh);
                added++;
            } else if (!row.document().equals(document.getValue())) {
                row.write(document.getValue());
                replaced++;
            }
        }
        return new Stored(added, replaced, documents.size() - added - replaced);
    }

    int delete(String boilerId, TimeRange range) {
        lock(boilerId);
        return entities.createQuery("delete from " + type.getSimpleName() + IN_RANGE)
                .setParameter(1, boilerId)
                .setParameter(2, range.fromMs())
                .setParameter(3, range.toMs())
                .executeUpdate();
    }

    /** A retry that overtakes its first attempt waits here, and then finds that attempt's rows. */
    private void lock(String boilerId) {
        entities.createNativeQuery("insert into fuel_writer (boiler_id) values (?1)"
                        + " on conflict (boiler_id) do update set boiler_id = excluded.boiler_id")
                .setParameter(1, boilerId)
                .executeUpdate();
    }
}
