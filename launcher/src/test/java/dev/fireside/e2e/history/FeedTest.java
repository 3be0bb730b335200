package dev.fireside.e2e.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.influxdb.client.InfluxDBClient;
import com.influxdb.client.InfluxDBClientFactory;
import com.influxdb.client.domain.WritePrecision;
import com.influxdb.client.write.Point;
import com.influxdb.exceptions.InfluxException;
import dev.fireside.e2e.support.Api;
import dev.fireside.e2e.support.HeldTable;
import dev.fireside.e2e.support.SharedFireside;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** With InfluxData's own Java client. */
class FeedTest {
    private static final Instant EIGHT = Instant.parse("2025-05-14T08:00:00Z");
    private static final int WRITES_AT_ONCE = 8;

    private final Recorded boiler = Recorded.create();

    private InfluxDBClient client(String token) {
        return InfluxDBClientFactory.create(boiler.api().url().toString(), token.toCharArray(), "any", boiler.id())
                .enableGzip();
    }

    @Test
    void pointsArriveInEveryPrecisionWithTheirEscapes() {
        try (InfluxDBClient client = client(boiler.api().token())) {
            List<WritePrecision> precisions =
                    List.of(WritePrecision.S, WritePrecision.MS, WritePrecision.US, WritePrecision.NS);
            for (int i = 0; i < precisions.size(); i++) {
                client.getWriteApiBlocking()
                        .writePoint(Point.measurement("opc ua")
                                .addTag("id", "ns=3;s=Gas, out")
                                .addField("Gas out,A=°C", 141.25 + i)
                                .addField("Blower", i == 1)
                                .addField("note", "a \"b\", c=9 \\")
                                .addField("Quality", i == 3 ? "BadSensorFailure (0x808C0000)" : "OK (0x0)")
                                .time(EIGHT.plusSeconds(60L * i), precisions.get(i)));
            }
        }

        assertThat(boiler.brief())
                .isEqualTo("Blower 08:00=0.0 08:01=1.0 08:02=0.0 08:03=null; "
                        + "Gas out,A=°C 08:00=141.25 08:01=142.25 08:02=143.25 08:03=null");
    }

    @Test
    void theClientIsToldWhichLinesWereBadAndTheOthersAreStored() {
        try (InfluxDBClient client = client(boiler.api().token())) {
            InfluxException fault = catchThrowableOfType(
                    InfluxException.class,
                    () -> client.getWriteApiBlocking()
                            .writeRecords(
                                    WritePrecision.S,
                                    List.of("m A=1 1747209600", "m A=1,5 1747209660", "m B=2i 1747209600")));

            assertThat(fault.status()).isEqualTo(400);
            assertThat(fault).hasMessageContaining("line 2");
        }
        assertThat(boiler.brief()).isEqualTo("A 08:00=1.0; B 08:00=2.0");
    }

    @Test
    void aWrongTokenStoresNothing() {
        try (InfluxDBClient client = client("wrong")) {
            InfluxException fault = catchThrowableOfType(
                    InfluxException.class, () -> client.getWriteApiBlocking().writeRecord(WritePrecision.S, "m A=1"));
            assertThat(fault.status()).isEqualTo(401);
        }
        assertThat(boiler.brief()).isEmpty();
    }

    @Test
    void anOverloadedServerAsksForTheBatchAgainAndLosesNoneThatItTook() throws SQLException {
        List<CompletableFuture<Api.Answer>> taken;
        Api.Answer refused;
        try (HeldTable held = HeldTable.againstWrites(SharedFireside.database(), "history_tag")) {
            taken = IntStream.range(0, WRITES_AT_ONCE)
                    .mapToObj(day -> CompletableFuture.supplyAsync(
                            () -> boiler.feed("m A=1 " + (EIGHT.getEpochSecond() + day * 86_400L)),
                            work -> new Thread(work).start()))
                    .toList();
            held.awaitWaiters(WRITES_AT_ONCE);
            refused = boiler.feed("m B=1");
        }

        refused.refused(503);
        assertThat(refused.header("Retry-After")).isNotEmpty();
        assertThat(taken)
                .allSatisfy(answer -> assertThat(answer.join().status()).isEqualTo(204));
        assertThat(boiler.brief().split(" ")).startsWith("A").hasSize(1 + WRITES_AT_ONCE);
    }
}
