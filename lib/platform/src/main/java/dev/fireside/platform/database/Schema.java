package dev.fireside.platform.database;

import java.util.Arrays;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The database's schema. Flyway's lock lets any number of services start at once. */
public final class Schema {
    private Schema() {}

    public static void migrate(DataSource database) {
        flyway(database).load().migrate();
    }

    /** Stops at an earlier version, to load what that version stored. */
    public static void migrateTo(DataSource database, String version) {
        flyway(database).target(version).load().migrate();
    }

    /** Whether this release has the migration of a version. */
    public static boolean knows(DataSource database, String version) {
        return Arrays.stream(flyway(database).load().info().all())
                .anyMatch(migration -> migration.getState().isResolved()
                        && migration.getVersion().getVersion().equals(version));
    }

    /** An older release must not run on a newer schema, so migrations from the future are not ignored. */
    private static FluentConfiguration flyway(DataSource database) {
        return Flyway.configure(Schema.class.getClassLoader())
                .dataSource(database)
                .ignoreMigrationPatterns(new String[0]);
    }
}
