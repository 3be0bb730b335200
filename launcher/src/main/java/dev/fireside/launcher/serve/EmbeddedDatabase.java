package dev.fireside.launcher.serve;

import dev.fireside.engine.Refusal;
import dev.fireside.platform.database.DatabaseAddress;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.springframework.util.FileSystemUtils;

/** PostgreSQL in the data folder: durable, on loopback only, and behind a generated password. */
public final class EmbeddedDatabase implements AutoCloseable {
    private static final String MAJOR_VERSION = "18";
    private static final String CLUSTER = "postgres";
    private static final String PASSWORD_FILE = "database-password";
    private static final String PID_FILE = "postmaster.pid";
    private static final int PORT_LINE = 3;
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final EmbeddedPostgres server;
    private final DatabaseAddress address;

    private EmbeddedDatabase(EmbeddedPostgres server, String password) {
        this.server = server;
        address = address(server.getPort(), password);
    }

    /** Starts the folder's database, making it first if need be. Port 0 takes a free one. */
    public static EmbeddedDatabase start(DataFolder folder, int port) throws IOException {
        Path cluster = folder.path().resolve(CLUSTER);
        Path unfinished = folder.path().resolve("postgres-being-made");
        String password = folder.secret(PASSWORD_FILE);
        stopLeftover(folder.path());
        if (!Files.exists(cluster)) {
            Files.write(unfinished, new byte[0]);
        } else if (Files.exists(unfinished)) {
            FileSystemUtils.deleteRecursively(cluster);
        } else {
            requireOwnVersion(cluster);
        }
        Redirect log = Redirect.appendTo(folder.path().resolve("postgres.log").toFile());
        // The library passes its "locale" settings to initdb as options, after its own --auth=trust.
        EmbeddedPostgres server = EmbeddedPostgres.builder()
                .setDataDirectory(cluster)
                .setOverrideWorkingDirectory(programFolder().toFile())
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setPort(port)
                .setPGStartupWait(PATIENCE)
                .setLocaleConfig("locale", "C")
                .setLocaleConfig("auth-host", "scram-sha-256")
                .setLocaleConfig("auth-local", "scram-sha-256")
                .setLocaleConfig("pwfile", folder.path().resolve(PASSWORD_FILE).toString())
                .setConnectConfig("password", password)
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "localhost")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("max_connections", "100")
                .setServerConfig("shared_buffers", "256MB")
                .setServerConfig("jit", "off")
                .setServerConfig("log_checkpoints", "off")
                .setOutputRedirector(log)
                .setErrorRedirector(log)
                .start();
        Files.deleteIfExists(unfinished);
        return new EmbeddedDatabase(server, password);
    }

    public static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve(CLUSTER));
    }

    /** The database that another Fireside is running from a folder. */
    public static DatabaseAddress runningIn(Path folder) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(CLUSTER).resolve(PID_FILE));
        return address(
                Integer.parseInt(lines.get(PORT_LINE).strip()),
                Files.readString(folder.resolve(PASSWORD_FILE)).strip());
    }

    public DatabaseAddress address() {
        return address;
    }

    public int port() {
        return server.getPort();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private static DatabaseAddress address(int port, String password) {
        return new DatabaseAddress("jdbc:postgresql://127.0.0.1:" + port + "/postgres", "postgres", password);
    }

    /** The user's own cache: the library's default, in the shared temporary folder, could be prepared by anyone. */
    private static Path programFolder() throws IOException {
        return Files.createDirectories(Path.of(System.getProperty("user.home"), ".cache", "fireside"));
    }

    private static void requireOwnVersion(Path cluster) throws IOException {
        String version = Files.readString(cluster.resolve("PG_VERSION")).strip();
        if (!version.equals(MAJOR_VERSION)) {
            throw Refusal.unusable(
                    "other-postgres-version",
                    "The data folder was made by PostgreSQL " + version + ", and this Fireside has " + MAJOR_VERSION
                            + ". Run 'fireside backup' with the release that made it, then 'fireside restore' here.");
        }
    }

    /** A server outlives a Fireside that was killed. Holding the folder's lock shows that nobody else owns it. */
    private static void stopLeftover(Path folder) throws IOException {
        Path cluster = folder.resolve(CLUSTER);
        Path pidFile = cluster.resolve(PID_FILE);
        if (!Files.exists(pidFile)) {
            return;
        }
        Optional<ProcessHandle> leftover = Files.readAllLines(pidFile).stream()
                .limit(1)
                .filter(line -> line.matches("\\d{1,18}"))
                .findFirst()
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(process -> process.info().commandLine().orElse("").contains(cluster.toString()));
        if (leftover.isPresent()) {
            stop(leftover.get(), runningIn(folder));
            awaitRemoval(pidFile);
        }
    }

    /** The server waits for its clients, and those of a killed Fireside may be in the middle of a statement. */
    private static void stop(ProcessHandle server, DatabaseAddress address) {
        try (Connection last = address.dataSource().getConnection();
                Statement statement = last.createStatement()) {
            server.destroy();
            statement.execute("""
                    select pg_terminate_backend(pid) from pg_stat_activity
                    where backend_type = 'client backend' and pid <> pg_backend_pid()""");
        } catch (SQLException stillStartingOrStopping) {
            server.destroy();
        }
    }

    private static void awaitRemoval(Path pidFile) throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (Files.exists(pidFile)) {
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("An earlier PostgreSQL will not stop. End the process named in " + pidFile + ".");
            }
            LockSupport.parkNanos(50_000_000);
        }
    }
}
