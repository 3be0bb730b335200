package dev.fireside.e2e.support;

import dev.fireside.platform.database.DatabaseAddress;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.springframework.jdbc.core.JdbcTemplate;

/** A lock on a table, which stops work in the middle so that a test can interrupt it there. */
public final class HeldTable implements AutoCloseable {
    private final DatabaseAddress database;
    private final String table;
    private final Connection connection;

    private HeldTable(DatabaseAddress database, String table, String mode) throws SQLException {
        this.database = database;
        this.table = table;
        connection = database.dataSource().getConnection();
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("lock table " + table + " in " + mode + " mode");
        }
    }

    public static HeldTable againstWrites(DatabaseAddress database, String table) throws SQLException {
        return new HeldTable(database, table, "share");
    }

    public static HeldTable againstReads(DatabaseAddress database, String table) throws SQLException {
        return new HeldTable(database, table, "access exclusive");
    }

    public void awaitWaiters(int count) {
        JdbcTemplate sql = new JdbcTemplate(database.dataSource());
        String waiters = "select count(*) from pg_locks where relation = ?::regclass and not granted";
        Patience.until(count + " wait for " + table, () -> sql.queryForObject(waiters, Integer.class, table) >= count);
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
