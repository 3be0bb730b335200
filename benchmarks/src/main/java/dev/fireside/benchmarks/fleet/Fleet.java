package dev.fireside.benchmarks.fleet;

import com.google.auto.service.AutoService;
import dev.fireside.benchmarks.Comparison;
import dev.fireside.benchmarks.LocalFireside;
import dev.fireside.benchmarks.Ratio;
import dev.fireside.engine.Words;
import dev.fireside.engine.numeric.Statistics;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.launcher.client.ApiClient;
import dev.fireside.platform.history.HistoryWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;

/** A fleet fed every 10 s and polled for advice each minute, in real time, against one boiler alone. */
@AutoService(Comparison.class)
public final class Fleet implements Comparison {
    private static final int BOILERS = 200;
    private static final int ROUNDS = 5;
    private static final int WARM_UP_ROUNDS = 2;
    private static final int WRITES_A_MINUTE = 6;
    private static final long MINUTE_NS = 60_000_000_000L;
    /** The mean time between folds of a boiler's head. */
    private static final int FOLD_MINUTES = 20;

    @Override
    public String name() {
        return "fleet";
    }

    @Override
    public List<Ratio> run() throws Exception {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MINUTES);
        Historian historian =
                new Historian(new TimeRange(now.minus(Duration.ofDays(9)), now.plus(Duration.ofHours(3))));
        try (LocalFireside fireside = new LocalFireside()) {
            List<Traffic> alone = alone(fireside, historian, now.minus(Duration.ofDays(1)));
            List<String> boilers =
                    IntStream.range(0, BOILERS).mapToObj(i -> "unit-" + i).toList();
            Instant loaded = now.minus(Duration.ofMinutes(FOLD_MINUTES));
            load(fireside.api(), historian, boilers, loaded);
            settle(fireside, historian, boilers, loaded);
            List<Traffic> together = new ArrayList<>();
            double[] heapMb = new double[ROUNDS];
            for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
                Traffic traffic = aMinute(fireside.api(), historian, boilers, round);
                double liveMb = liveHeapMb(fireside);
                if (round >= 0) {
                    together.add(traffic);
                    heapMb[round] = liveMb;
                }
            }
            return List.of(
                    latency("a feed's write", together, alone, each -> each.writeMs(0.99), each -> each.writeMs(0.5)),
                    latency("advice", together, alone, each -> each.adviceMs(0.99), each -> each.adviceMs(0.5)),
                    Ratio.atMost(
                            "live heap after each minute over that after the first",
                            1.1,
                            IntStream.range(1, ROUNDS)
                                    .mapToDouble(round -> heapMb[round] / heapMb[0])
                                    .toArray(),
                            Words.format("%.0f MB, then %.0f MB", heapMb[0], heapMb[ROUNDS - 1])));
        }
    }

    /** One request at a time, as many in a round as the fleet sends in a minute; so its clock runs fast. */
    private static List<Traffic> alone(LocalFireside fireside, Historian historian, Instant from) throws Exception {
        load(fireside.api(), historian, List.of("alone"), from);
        HistoryWriter folder = new HistoryWriter(fireside.database().dataSource());
        List<Traffic> rounds = new ArrayList<>();
        Instant time = from;
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            Traffic traffic = new Traffic(fireside.api());
            for (int minute = 1; minute <= BOILERS; minute++) {
                for (int write = 0; write < WRITES_A_MINUTE; write++) {
                    traffic.write("alone", historian.line(time), System.nanoTime());
                    time = time.plusSeconds(Historian.STEP_S);
                }
                traffic.advise("alone", time, System.nanoTime());
                if (minute % FOLD_MINUTES == 0) {
                    folder.foldDue(TimeRange.ALL.to(), Integer.MAX_VALUE);
                }
            }
            rounds.add(traffic);
        }
        return rounds.subList(WARM_UP_ROUNDS, rounds.size());
    }

    /** A week and more of history, of which the last twelve hours are as the feed sends them. */
    private static void load(ApiClient api, Historian historian, List<String> boilers, Instant to) throws Exception {
        TimeRange fine = new TimeRange(to.minus(Duration.ofHours(12)), to);
        byte[] coarseFile = historian.coarseFile(fine.from()).getBytes(StandardCharsets.UTF_8);
        byte[] fineFile = historian.fineFile(fine).getBytes(StandardCharsets.UTF_8);
        for (String boiler : boilers) {
            api.call("PUT", "/boilers/" + boiler, historian.definition());
            api.call("POST", "/boilers/" + boiler + "/history", coarseFile);
            api.call("POST", "/boilers/" + boiler + "/history", fineFile);
        }
        for (String boiler : boilers) {
            while (!api.call("GET", "/boilers/" + boiler + "/calibrations", null)
                    .at("/calibrations/0")
                    .hasNonNull("finishedAt")) {
                Thread.sleep(100);
            }
        }
    }

    /** Brings the fleet to where half an hour's running would: heads of all sizes, their folds spread in time. */
    private static void settle(LocalFireside fireside, Historian historian, List<String> boilers, Instant loaded)
            throws IOException {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MINUTES);
        JdbcTemplate sql = new JdbcTemplate(fireside.database().dataSource());
        Traffic traffic = new Traffic(fireside.api());

        for (int i = 0; i < boilers.size(); i++) {
            String boiler = boilers.get(i);
            Instant folded = now.minus(Duration.ofMinutes(i % FOLD_MINUTES));
            fireside.api()
                    .call("POST", "/boilers/" + boiler + "/history", historian.fineFile(new TimeRange(loaded, folded)));
            for (Instant time = folded; time.isBefore(now); time = time.plusSeconds(Historian.STEP_S)) {
                traffic.write(boiler, historian.line(time), 0);
            }
        }
        for (String boiler : boilers) {
            traffic.write(boiler, historian.line(Instant.now().truncatedTo(ChronoUnit.SECONDS)), 0);
            traffic.advise(boiler, null, 0);
        }
        sql.update(
                "update history_day set fold_due = now() + random() * ? * interval '1 min' where fold_due is not null",
                FOLD_MINUTES);
        sql.execute("checkpoint");
    }

    /** Each request goes out when it is due, whether or not earlier ones have been answered. */
    private static Traffic aMinute(ApiClient api, Historian historian, List<String> boilers, int round)
            throws Exception {
        Traffic traffic = new Traffic(api);
        SplittableRandom phases = new SplittableRandom(round);
        Instant start = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        ScheduledExecutorService callers = Executors.newScheduledThreadPool(64);
        long startNs = System.nanoTime() + 500_000_000L;
        List<Future<?>> sent = new ArrayList<>();
        try {
            for (String boiler : boilers) {
                long phaseNs = phases.nextLong(MINUTE_NS / WRITES_A_MINUTE);
                for (int write = 0; write < WRITES_A_MINUTE; write++) {
                    long afterNs = phaseNs + write * (MINUTE_NS / WRITES_A_MINUTE);
                    String line = historian.line(start.plusNanos(afterNs));
                    sent.add(at(callers, startNs + afterNs, dueNs -> traffic.write(boiler, line, dueNs)));
                }
                sent.add(at(
                        callers, startNs + phases.nextLong(MINUTE_NS), dueNs -> traffic.advise(boiler, null, dueNs)));
            }
            for (Future<?> request : sent) {
                request.get();
            }
        } finally {
            callers.shutdownNow();
        }
        return traffic;
    }

    private static Future<?> at(ScheduledExecutorService callers, long dueNs, LongConsumer request) {
        return callers.schedule(() -> request.accept(dueNs), dueNs - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    /** The total of a class histogram, which counts what is left after a full collection. */
    private static double liveHeapMb(LocalFireside fireside) throws IOException {
        Process histogram = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        Long.toString(fireside.process().process().pid()),
                        "GC.class_histogram")
                .start();
        String text = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1)) / 1e6;
    }

    private static Ratio latency(
            String what,
            List<Traffic> together,
            List<Traffic> alone,
            ToDoubleFunction<Traffic> p99,
            ToDoubleFunction<Traffic> median) {
        double[] ofFleet = together.stream().mapToDouble(p99).toArray();
        double[] ofOne = alone.stream().mapToDouble(p99).toArray();
        return Ratio.atMost(
                "p99 of " + what + ", " + BOILERS + " boilers over one",
                3,
                Ratio.over(ofFleet, ofOne),
                Words.format(
                        "p99 %.1f ms against %.1f ms; median %.1f ms against %.1f ms",
                        Statistics.median(ofFleet),
                        Statistics.median(ofOne),
                        Statistics.median(together.stream().mapToDouble(median).toArray()),
                        Statistics.median(alone.stream().mapToDouble(median).toArray())));
    }
}
