package dev.fireside.platform.fuel;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.fireside.engine.fuel.Fuel;
import dev.fireside.engine.fuel.FuelTimeline;
import dev.fireside.engine.series.TimeRange;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Each boiler's fuel samples. The fuel-efficiency service writes them; every service reads them. */
@Component
@Transactional(readOnly = true)
public class FuelSamples {
    private record Version(
            String boilerId, long revision, @Nullable Fuel defined) {}

    private final EntityManager entities;
    private final DatedTable<FuelSampleRow> table;
    private final Cache<Version, FuelTimeline> timelines =
            Caffeine.newBuilder().maximumSize(200).softValues().build();

    public FuelSamples(EntityManager entities) {
        this.entities = entities;
        this.table = new DatedTable<>(entities, FuelSampleRow.class, FuelSampleRow::new);
    }

    /** The fuel in force at each instant, given the definition's fuel. */
    public FuelTimeline timeline(String boilerId, @Nullable Fuel defined) {
        return timelines.get(
                new Version(boilerId, revision(boilerId), defined),
                version -> FuelTimeline.of(
                        defined, version.revision() == 0 ? Map.of() : between(boilerId, TimeRange.ALL)));
    }

    /** Takes a value it has never had whenever the boiler's samples change; 0 before the first. */
    public long revision(String boilerId) {
        List<?> found = entities.createNativeQuery("select sample_revision from fuel_writer where boiler_id = ?1")
                .setParameter(1, boilerId)
                .getResultList();
        return found.isEmpty() ? 0 : ((Number) found.get(0)).longValue();
    }

    /** The samples as they were given, by their time in milliseconds. */
    public NavigableMap<Long, Fuel> between(String boilerId, TimeRange range) {
        return table.read(boilerId, range, Fuel.class);
    }

    /** Stores all or none. A sample replaces one of the same time. */
    @Transactional
    public Stored put(String boilerId, Map<Long, Fuel> samplesByTimeMs) {
        Stored stored = table.put(boilerId, samplesByTimeMs);
        if (stored.unchanged() < samplesByTimeMs.size()) {
            revise(boilerId);
        }
        return stored;
    }

    @Transactional
    public int delete(String boilerId, TimeRange range) {
        int deleted = table.delete(boilerId, range);
        if (deleted > 0) {
            revise(boilerId);
        }
        return deleted;
    }

    private void revise(String boilerId) {
        entities.createNativeQuery(
                        "update fuel_writer set sample_revision = nextval('fuel_revision') where boiler_id = ?1")
                .setParameter(1, boilerId)
                .executeUpdate();
    }
}
