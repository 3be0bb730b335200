package dev.fireside.referencevalue.characteristic;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Require;
import dev.fireside.engine.Words;
import dev.fireside.engine.characteristic.Basis;
import dev.fireside.engine.characteristic.Characteristic;
import dev.fireside.engine.characteristic.CharacteristicFit;
import dev.fireside.engine.characteristic.Observations;
import dev.fireside.engine.characteristic.PointSource;
import dev.fireside.formats.json.Json;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Each boiler's stored characteristics, by name. */
@Component
class CharacteristicShelf {
    /** A stored characteristic without its points. */
    record CharacteristicSummary(
            String name,
            PointSource source,
            Basis basis,
            @Nullable Instant from,
            @Nullable Instant to,
            double a,
            double b,
            double c,
            double minLoad,
            double maxLoad,
            int pointsUsed) {}

    private final JdbcClient database;

    CharacteristicShelf(JdbcClient database) {
        this.database = database;
    }

    CharacteristicFit put(String boilerId, String name, Characteristic characteristic) {
        CharacteristicFit fit = characteristic.describe();
        var summary = new CharacteristicSummary(
                name,
                fit.source(),
                fit.basis(),
                fit.from(),
                fit.to(),
                fit.a(),
                fit.b(),
                fit.c(),
                fit.minLoad(),
                fit.maxLoad(),
                fit.pointsUsed());
        database.sql("insert into energy_characteristic values (?, ?, ?, ?) on conflict (boiler_id, name)"
                        + " do update set summary = excluded.summary, observations = excluded.observations")
                .params(boilerId, name, Json.store(summary), Json.store(characteristic.observations()))
                .update();
        return fit;
    }

    /** In the order of their periods, those without one first. */
    List<CharacteristicSummary> list(String boilerId) {
        return database
                .sql("select summary from energy_characteristic where boiler_id = ? order by name")
                .param(boilerId)
                .query((row, number) -> Json.restore(row.getString(1), CharacteristicSummary.class))
                .list()
                .stream()
                .sorted(Comparator.comparing(
                        CharacteristicSummary::to, Comparator.nullsFirst(Comparator.naturalOrder())))
                .toList();
    }

    Characteristic get(String boilerId, String name) {
        Require.id("name", name);
        return database.sql("select observations from energy_characteristic where boiler_id = ? and name = ?")
                .params(boilerId, name)
                .query((row, number) -> Characteristic.fit(Json.restore(row.getString(1), Observations.class)))
                .optional()
                .orElseThrow(() -> Refusal.notFound(
                        "unknown-characteristic",
                        "There is no stored characteristic " + Words.quote(name) + ". "
                                + Words.suggestion(
                                        name,
                                        list(boilerId).stream()
                                                .map(CharacteristicSummary::name)
                                                .toList())));
    }

    void delete(String boilerId, String name) {
        Require.id("name", name);
        database.sql("delete from energy_characteristic where boiler_id = ? and name = ?")
                .params(boilerId, name)
                .update();
    }
}
