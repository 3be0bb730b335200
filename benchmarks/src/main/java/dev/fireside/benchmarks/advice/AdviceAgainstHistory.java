package dev.fireside.benchmarks.advice;

import com.google.auto.service.AutoService;
import dev.fireside.benchmarks.Comparison;
import dev.fireside.benchmarks.LocalFireside;
import dev.fireside.benchmarks.Ratio;
import dev.fireside.benchmarks.Stopwatch;
import dev.fireside.engine.Words;
import dev.fireside.engine.numeric.Statistics;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.launcher.client.ApiClient;
import dev.fireside.simulator.DepositLaw;
import dev.fireside.simulator.SimulatedBoilers;
import dev.fireside.simulator.Simulation;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** An advice request on a simulated boiler with five years of history, against the same with only its last month. */
@AutoService(Comparison.class)
public final class AdviceAgainstHistory implements Comparison {
    private static final String LONG = "/boilers/five-years";
    private static final String SHORT = "/boilers/one-month";
    private static final Duration MONTH = Duration.ofDays(30);
    private static final Duration SAMPLING = Duration.ofMinutes(5);
    private static final int MONTHS = 61;
    private static final int MONTHS_IN_AN_IMPORT = 6;
    private static final int ROUNDS = 9;
    private static final int REQUESTS = 24;

    @Override
    public String name() {
        return "advice";
    }

    @Override
    public List<Ratio> run() throws Exception {
        try (LocalFireside fireside = new LocalFireside()) {
            ApiClient api = fireside.api();
            Instant end = load(api);
            double[] longS = new double[ROUNDS];
            double[] shortS = new double[ROUNDS];
            for (int round = -ROUNDS; round < ROUNDS; round++) {
                // The rounds before the first warm up.
                int kept = Math.max(0, round);
                longS[kept] = secondsARequest(api, LONG, end);
                shortS[kept] = secondsARequest(api, SHORT, end);
            }
            return List.of(Ratio.atMost(
                    "time for advice with five years of history, over that with one month",
                    1.5,
                    Ratio.over(longS, shortS),
                    Words.format(
                            "%.1f ms against %.1f ms a request, through the gateway",
                            1000 * Statistics.median(longS), 1000 * Statistics.median(shortS))));
        }
    }

    /** Returns the end of the history. */
    private static Instant load(ApiClient api) {
        // Without a permanent layer, which no plant would leave unwashed for five years.
        var boiler = SimulatedBoilers.coal100().withDeposit(DepositLaw.asymptotic(0.016, 0.7, 650));
        Simulation simulation = new Simulation(boiler, 1, Instant.parse("2020-01-01T00:00:00Z"));
        api.call("PUT", LONG, simulation.definition());
        api.call("PUT", SHORT, simulation.definition());
        for (int months = 1; months < MONTHS; months += MONTHS_IN_AN_IMPORT) {
            api.call("POST", LONG + "/history", next(simulation, MONTH.multipliedBy(MONTHS_IN_AN_IMPORT)));
        }
        String lastMonth = next(simulation, MONTH);
        for (String path : List.of(LONG, SHORT)) {
            api.call("POST", path + "/history", lastMonth);
            api.calibrate(path);
        }
        return simulation.now();
    }

    private static String next(Simulation simulation, Duration length) {
        simulation.forget();
        return simulation.run(length).csv(TimeRange.ALL, SAMPLING);
    }

    /** The requests are spread over the last day, since one late in a day has more to read. */
    private static double secondsARequest(ApiClient api, String boiler, Instant end) throws Exception {
        int[] advised = {0};
        double seconds = Stopwatch.seconds(() -> {
            for (int hour = 0; hour < REQUESTS; hour++) {
                Instant at = end.minus(SAMPLING).minus(Duration.ofHours(hour));
                boolean hasBlow = api.call("GET", boiler + "/advice?at=" + at, null)
                        .at("/advice/0")
                        .hasNonNull("durationS");
                advised[0] += hasBlow ? 1 : 0;
            }
        });
        if (advised[0] < REQUESTS / 2) {
            throw new IllegalStateException(boiler + " got no advice, so there is nothing to time");
        }
        return seconds / REQUESTS;
    }
}
