package dev.fireside.benchmarks.steam;

import com.google.auto.service.AutoService;
import dev.fireside.benchmarks.Comparison;
import dev.fireside.benchmarks.Ratio;
import dev.fireside.engine.Words;
import dev.fireside.engine.numeric.Statistics;
import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Calls a second of the steam tables against com.hummeling:if97, in one JMH run. */
@AutoService(Comparison.class)
public final class SteamComparison implements Comparison {
    private static final double TARGET = 30;

    @Override
    public String name() {
        return "steam";
    }

    @Override
    public List<Ratio> run() throws RunnerException {
        SteamTables tables = new SteamTables();
        requireAgreement(tables.enthalpyByFireside(), tables.enthalpyByPeer());
        requireAgreement(tables.temperatureByFireside(), tables.temperatureByPeer());
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(SteamTables.class.getName())
                        .forks(1)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run();
        return List.of(ratio(results, "enthalpy", "h(p, T)"), ratio(results, "temperature", "T(p, h)"));
    }

    /** Speed counts only where both give the same answers. */
    private static void requireAgreement(double own, double peer) {
        if (!(Math.abs(own / peer - 1) < 1e-4)) {
            throw new IllegalStateException("The steam tables disagree: " + own + " against " + peer);
        }
    }

    private static Ratio ratio(Collection<RunResult> results, String function, String symbol) {
        double[] own = callsPerSecond(results, function + "ByFireside");
        double[] peer = callsPerSecond(results, function + "ByPeer");
        return Ratio.atLeast(
                symbol + " calls a second over com.hummeling:if97's",
                TARGET,
                Ratio.over(own, peer),
                Words.format("%,.0f against %,.0f a second", Statistics.median(own), Statistics.median(peer)));
    }

    private static double[] callsPerSecond(Collection<RunResult> results, String method) {
        return results.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith(method))
                .flatMap(result -> result.getBenchmarkResults().stream())
                .flatMap(fork -> fork.getIterationResults().stream())
                .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
                .toArray();
    }
}
