package dev.fireside.launcher.backup;

import java.sql.Connection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** What a database holds, read from PostgreSQL's own catalogue so that no table can be forgotten. */
final class Catalog {
    private static final String MIGRATIONS = "flyway_schema_history";

    private final JdbcTemplate sql;

    Catalog(Connection connection) {
        sql = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
    }

    /** The tables of data, each after those that it refers to. */
    List<String> tables() {
        Map<String, Set<String>> parents = new TreeMap<>();
        sql.query("""
                select child.relname, parent.relname from pg_class child
                left join pg_constraint key on key.conrelid = child.oid and key.contype = 'f'
                left join pg_class parent on parent.oid = key.confrelid and parent.oid <> child.oid
                where child.relkind = 'r' and child.relnamespace = current_schema()::regnamespace""", row -> {
            Set<String> ofChild = parents.computeIfAbsent(row.getString(1), table -> new TreeSet<>());
            if (row.getString(2) != null) {
                ofChild.add(row.getString(2));
            }
        });
        parents.remove(MIGRATIONS);
        List<String> ordered = new ArrayList<>();
        while (!parents.isEmpty()) {
            String next = parents.entrySet().stream()
                    .filter(table -> ordered.containsAll(table.getValue()))
                    .findFirst()
                    .orElseThrow()
                    .getKey();
            ordered.add(next);
            parents.remove(next);
        }
        return ordered;
    }

    List<String> columns(String table) {
        return sql.query("""
                select attname from pg_attribute
                where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
                order by attnum""", (row, number) -> row.getString(1), quoted(table));
    }

    /** The last value of each sequence that has been used. */
    Map<String, Long> sequences() {
        Map<String, Long> values = new HashMap<>();
        sql.query(
                "select sequencename, last_value from pg_sequences where schemaname = current_schema() and last_value is not null",
                row -> {
                    values.put(row.getString(1), row.getLong(2));
                });
        return values;
    }

    void setSequence(String name, long lastValue) {
        sql.query("select setval(?::regclass, ?)", row -> {}, quoted(name), lastValue);
    }

    /** The last migration applied; empty where Fireside has never run on this database. */
    String schemaVersion() {
        if (!exists("select where to_regclass('" + MIGRATIONS + "') is not null")) {
            return "";
        }
        return sql
                .query(
                        "select version from " + MIGRATIONS + " where success order by installed_rank desc limit 1",
                        (row, number) -> row.getString(1))
                .stream()
                .findFirst()
                .orElse("");
    }

    boolean hasRows(String table) {
        return exists("select from " + quoted(table));
    }

    private boolean exists(String query) {
        return Boolean.TRUE.equals(sql.queryForObject("select exists (" + query + ")", Boolean.class));
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
