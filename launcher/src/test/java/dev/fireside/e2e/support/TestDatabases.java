package dev.fireside.e2e.support;

import dev.fireside.launcher.serve.DataFolder;
import dev.fireside.launcher.serve.EmbeddedDatabase;
import dev.fireside.platform.database.DatabaseAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** Empty databases on one real PostgreSQL: embedded, or a container under {@code -Pcontainers}. */
public final class TestDatabases {
    private static final Deque<AutoCloseable> OPENED = new ArrayDeque<>();
    private static DatabaseAddress server;

    private TestDatabases() {}

    public static synchronized DatabaseAddress create() {
        if (server == null) {
            Runtime.getRuntime().addShutdownHook(new Thread(TestDatabases::closeAll));
            server = "container".equals(System.getProperty("fireside.test.database")) ? container() : embedded();
        }
        String name = "test_" + UUID.randomUUID().toString().substring(0, 8);
        new JdbcTemplate(server.dataSource()).execute("create database " + name);
        return new DatabaseAddress(
                server.jdbcUrl().replaceFirst("/[^/]*$", "/" + name), server.user(), server.password());
    }

    /** Closes something when the tests end, before PostgreSQL stops. */
    public static synchronized <T extends AutoCloseable> T closeAtEnd(T part) {
        OPENED.push(part);
        return part;
    }

    private static DatabaseAddress container() {
        PostgreSQLContainer container = closeAtEnd(new PostgreSQLContainer("postgres:18"));
        container.start();
        return new DatabaseAddress(container.getJdbcUrl(), container.getUsername(), container.getPassword());
    }

    private static DatabaseAddress embedded() {
        try {
            Path path = Files.createTempDirectory("fireside-test");
            closeAtEnd(() -> FileSystemUtils.deleteRecursively(path));
            return closeAtEnd(EmbeddedDatabase.start(closeAtEnd(DataFolder.take(path)), 0))
                    .address();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static synchronized void closeAll() {
        while (!OPENED.isEmpty()) {
            try {
                OPENED.pop().close();
            } catch (Exception fault) {
                fault.printStackTrace();
            }
        }
    }
}
