package dev.fireside.benchmarks.history;

import com.google.auto.service.AutoService;
import dev.fireside.benchmarks.Comparison;
import dev.fireside.benchmarks.LocalFireside;
import dev.fireside.benchmarks.Ratio;
import dev.fireside.benchmarks.Stopwatch;
import dev.fireside.engine.Words;
import dev.fireside.engine.numeric.Statistics;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * A year of CSV through the gateway, against binary COPY of the same values into a table with a row for each, on the
 * same durable PostgreSQL. COPY has no text to parse and no HTTP to pass, and is run once because it is slow.
 */
@AutoService(Comparison.class)
public final class ImportComparison implements Comparison {
    private static final int ROUNDS = 3;
    private static final long VALUES = (long) Readings.YEAR * Readings.TAGS;
    private static final long POSTGRES_EPOCH_S =
            Instant.parse("2000-01-01T00:00:00Z").getEpochSecond();

    @Override
    public String name() {
        return "import";
    }

    @Override
    public List<Ratio> run() throws Exception {
        Readings readings = new Readings();
        try (LocalFireside fireside = new LocalFireside()) {
            DataSource database = fireside.database().dataSource();
            Path year = readings.writeCsv(fireside.folder().resolve("year.csv"), Readings.YEAR);
            Path tenth = readings.writeCsv(fireside.folder().resolve("tenth.csv"), Readings.YEAR / 10);
            // The first import warms the JVM, and is alone on the disk.
            importS(fireside, year, VALUES);
            double ownBytes = bytes(database, "history\\_%");
            double[] yearS = new double[ROUNDS];
            double[] tenthS = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                tenthS[round] = importS(fireside, tenth, VALUES / 10);
                yearS[round] = importS(fireside, year, VALUES);
            }
            double copyS = copyS(database, readings);
            double rowBytes = bytes(database, "reading");
            double usualS = Statistics.median(yearS);
            return List.of(
                    Ratio.atLeast(
                            "import speed over COPY's",
                            5,
                            Arrays.stream(yearS).map(seconds -> copyS / seconds).toArray(),
                            Words.format("%,d values: %.1f s against %.1f s", VALUES, usualS, copyS)),
                    Ratio.atMost(
                            "disk over a row per value",
                            0.1,
                            new double[] {ownBytes / rowBytes},
                            Words.format("%.1f against %.1f bytes a value", ownBytes / VALUES, rowBytes / VALUES)),
                    Ratio.atMost(
                            "time for ten times the data",
                            12,
                            Ratio.over(yearS, tenthS),
                            Words.format("%.2f s against %.2f s", usualS, Statistics.median(tenthS))));
        }
    }

    private static double importS(LocalFireside fireside, Path file, long values) throws Exception {
        String boiler = "/boilers/" + UUID.randomUUID();
        fireside.api().call("PUT", boiler, Map.of("name", "Import", "timeZone", "UTC"));
        return Stopwatch.seconds(() -> Readings.requireStored(
                fireside.api()
                        .call("POST", boiler + "/history", BodyPublishers.ofFile(file))
                        .path("samplesChanged")
                        .asLong(),
                values));
    }

    private static double copyS(DataSource database, Readings readings) throws Exception {
        JdbcClient jdbc = JdbcClient.create(database);
        jdbc.sql("create table reading (time timestamptz, value float8, tag integer, primary key (tag, time))")
                .update();
        jdbc.sql("checkpoint").update();
        double seconds = Stopwatch.seconds(() -> copy(database, readings));
        Readings.requireStored(
                jdbc.sql("select count(*) from reading").query(Long.class).single(), VALUES);
        return seconds;
    }

    /** In the order of the export's cells. */
    private static void copy(DataSource database, Readings readings) throws SQLException, IOException {
        try (Connection connection = database.getConnection();
                DataOutputStream out = new DataOutputStream(new BufferedOutputStream(
                        new PGCopyOutputStream(connection.unwrap(PGConnection.class), "copy reading from stdin binary"),
                        1 << 16))) {
            out.write("PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1));
            for (int minute = 0; minute < Readings.YEAR; minute++) {
                for (int tag = 0; tag < Readings.TAGS; tag++) {
                    out.writeShort(3);
                    out.writeInt(Long.BYTES);
                    out.writeLong((Readings.epochS(minute) - POSTGRES_EPOCH_S) * 1_000_000);
                    out.writeInt(Double.BYTES);
                    out.writeDouble(readings.value(minute, tag));
                    out.writeInt(Integer.BYTES);
                    out.writeInt(tag);
                }
            }
            out.writeShort(-1);
        }
    }

    /** With indexes and values stored out of line. */
    private static long bytes(DataSource database, String tables) {
        return JdbcClient.create(database)
                .sql("select sum(pg_total_relation_size(oid)) from pg_class where relkind = 'r' and relname like ?")
                .param(tables)
                .query(Long.class)
                .single();
    }
}
