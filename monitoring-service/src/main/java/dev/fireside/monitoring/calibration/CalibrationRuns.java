package dev.fireside.monitoring.calibration;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.formats.json.Json;
import dev.fireside.monitoring.calibration.CalibrationRun.Cause;
import dev.fireside.monitoring.calibration.CalibrationRun.Outcome;
import dev.fireside.monitoring.calibration.CalibrationRun.State;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table of calibrations. Changes of state are conditional, since a cancel or another copy may come between. */
@Component
class CalibrationRuns {
    private static final String OF_BOILER = "select * from calibration where boiler_id = ? ";
    private static final String UNFINISHED = " and finished_at is null";
    private static final String ONE = " where boiler_id = ? and id = ?";

    private final JdbcClient database;
    private final Clock clock;

    CalibrationRuns(JdbcClient database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Holds back others who would queue a calibration of this boiler, until the transaction ends. */
    void lock(String boilerId) {
        database.sql("select pg_advisory_xact_lock(hashtext('calibration'), hashtext(?))")
                .param(boilerId)
                .query(row -> {});
    }

    void insert(CalibrationRun run, String inputs) {
        database.sql("""
                        insert into calibration (boiler_id, id, state, cause, inputs, definition_version, surface_ids,
                            range_from, range_to, created_at)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(run.boiler(), run.id(), run.state().name(), run.cause().name(), inputs, run.definitionVersion())
                .params(String.join(",", run.surfaces()), Timestamp.from(run.from()), Timestamp.from(run.to()))
                .param(Timestamp.from(run.createdAt()))
                .update();
    }

    Optional<CalibrationRun> find(String boilerId, UUID id) {
        return database.sql(OF_BOILER + "and id = ?")
                .params(boilerId, id)
                .query(CalibrationRuns::read)
                .optional();
    }

    CalibrationRun get(String boilerId, UUID id) {
        return find(boilerId, id)
                .orElseThrow(() -> Refusal.notFound(
                        "unknown-calibration",
                        "The boiler has no such calibration. Its route 'calibrations' lists them."));
    }

    List<CalibrationRun> newestFirst(String boilerId, int limit) {
        return database.sql(OF_BOILER + "order by created_at desc, id desc limit ?")
                .params(boilerId, limit)
                .query(CalibrationRuns::read)
                .list();
    }

    /** The history that the latest fresh start left in use: all from its beginning on. */
    TimeRange sinceFreshStart(String boilerId) {
        return database.sql(OF_BOILER + "and cause = 'FRESH_START' and state = 'DONE' order by created_at desc limit 1")
                .param(boilerId)
                .query(CalibrationRuns::read)
                .optional()
                .map(run -> new TimeRange(run.from(), TimeRange.ALL.to()))
                .orElse(TimeRange.ALL);
    }

    /** The boiler's latest calibration, if it was of the same inputs. */
    Optional<CalibrationRun> latestOf(String boilerId, String inputs) {
        return database.sql(
                        "select * from (" + OF_BOILER + "order by created_at desc, id desc limit 1) c where inputs = ?")
                .params(boilerId, inputs)
                .query(CalibrationRuns::read)
                .optional();
    }

    /** The calibration of a boiler whose turn it is: they run in order, since each is compared with the one before. */
    Optional<UUID> next(String boilerId) {
        return database.sql("select id from calibration where boiler_id = ?" + UNFINISHED
                        + " order by created_at, id limit 1")
                .param(boilerId)
                .query((row, number) -> row.getObject(1, UUID.class))
                .optional();
    }

    /** The number of this attempt, which later changes must give; empty where the calibration has ended. */
    Optional<Integer> begin(CalibrationRun run) {
        return database.sql("update calibration set state = 'RUNNING', attempts = attempts + 1" + ONE + UNFINISHED
                        + " returning attempts")
                .params(run.boiler(), run.id())
                .query((row, number) -> row.getInt(1))
                .optional();
    }

    /** False where the calibration was cancelled, or taken over by a later attempt. */
    boolean advance(CalibrationRun run, int attempt, double share, String step) {
        return database.sql("update calibration set progress = ?, step = ?" + ONE + UNFINISHED + " and attempts = ?")
                        .params(share, step, run.boiler(), run.id(), attempt)
                        .update()
                == 1;
    }

    void finish(CalibrationRun run, State state, String step, List<Outcome> outcomes) {
        database.sql("update calibration set state = ?, step = ?, outcomes = ?, finished_at = ?" + ONE + UNFINISHED)
                .params(state.name(), step, Json.store(outcomes), Timestamp.from(clock.instant()))
                .params(run.boiler(), run.id())
                .update();
    }

    private static CalibrationRun read(ResultSet row, int number) throws SQLException {
        Timestamp finished = row.getTimestamp("finished_at");
        String outcomes = row.getString("outcomes");
        return new CalibrationRun(
                row.getObject("id", UUID.class),
                row.getString("boiler_id"),
                State.valueOf(row.getString("state")),
                Cause.valueOf(row.getString("cause")),
                Math.round(100 * row.getDouble("progress")),
                row.getString("step"),
                row.getInt("definition_version"),
                row.getTimestamp("range_from").toInstant(),
                row.getTimestamp("range_to").toInstant(),
                row.getTimestamp("created_at").toInstant(),
                finished == null ? null : finished.toInstant(),
                List.of(row.getString("surface_ids").split(",")),
                outcomes == null ? List.of() : List.of(Json.restore(outcomes, Outcome[].class)));
    }
}
