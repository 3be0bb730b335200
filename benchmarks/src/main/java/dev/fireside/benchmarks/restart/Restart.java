package dev.fireside.benchmarks.restart;

import com.google.auto.service.AutoService;
import dev.fireside.benchmarks.Comparison;
import dev.fireside.benchmarks.LocalFireside;
import dev.fireside.benchmarks.Ratio;
import dev.fireside.benchmarks.Stopwatch;
import dev.fireside.engine.Words;
import dev.fireside.engine.numeric.Statistics;
import dev.fireside.launcher.client.JavaProcess;
import dev.fireside.platform.database.DatabaseAddress;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** From the command to a healthy answer: all of {@code serve}, and monitoring-service on a running PostgreSQL. */
@AutoService(Comparison.class)
public final class Restart implements Comparison {
    private static final int ROUNDS = 5;

    @Override
    public String name() {
        return "restart";
    }

    @Override
    public List<Ratio> run() throws Exception {
        double[] serveS = new double[ROUNDS];
        double[] serviceS = new double[ROUNDS];
        try (LocalFireside fireside = new LocalFireside()) {
            for (int round = 0; round < ROUNDS; round++) {
                fireside.process().close();
                serveS[round] = Stopwatch.seconds(fireside::startAgain);
                // The compiler threads of the one just started would slow its peer.
                Thread.sleep(5000);
                serviceS[round] = oneService(fireside);
            }
        }
        return List.of(Ratio.atMost(
                "a restart of serve over the start of one service",
                2,
                Ratio.over(serveS, serviceS),
                Words.format("%.1f s against %.1f s", Statistics.median(serveS), Statistics.median(serviceS))));
    }

    private static double oneService(LocalFireside fireside) throws Exception {
        DatabaseAddress database = fireside.database();
        int port = JavaProcess.freePort();
        Map<String, String> settings = Map.of(
                DatabaseAddress.URL,
                database.jdbcUrl(),
                DatabaseAddress.USER,
                Objects.requireNonNull(database.user()),
                DatabaseAddress.PASSWORD,
                Objects.requireNonNull(database.password()),
                "FIRESIDE_PORT",
                Integer.toString(port));
        String jar = LocalFireside.ROOT
                .resolve("monitoring-service/target/fireside-monitoring-service-exec.jar")
                .toString();
        try (JavaProcess service = JavaProcess.start(
                List.of("-jar", jar), settings, port, fireside.folder().resolve("service.log"))) {
            return Stopwatch.seconds(service::awaitReady);
        }
    }
}
