package dev.fireside.engine.airpreheater;

import dev.fireside.engine.Progress;
import dev.fireside.engine.boiler.Plant;
import dev.fireside.engine.numeric.Statistics;
import dev.fireside.engine.quality.Status;
import dev.fireside.engine.series.Grid;
import dev.fireside.engine.series.TimeRange;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The history that a calibration learns from, as means of ten minutes. */
final class Survey {
    static final Duration BLOCK = Duration.ofMinutes(10);
    private static final int LEAST_MINUTES = 3;
    /** The share of the duty by which storage is varied to find its effect. */
    private static final double NUDGE = 0.005;

    /**
     * The means of one block.
     *
     * @param index the row of {@link Survey#grid} at which it starts
     * @param terms those of {@link Baseline#terms} for a reference flow of 1 kg/s
     * @param storage for each of the metal's bodies, what 1 kJ/K adds to {@code logCoefficient}
     */
    record Block(int index, double logCoefficient, double[] terms, double[] storage, double logDrop, double xRatio) {
        double flowKgPerS() {
            return Math.exp(terms[0]);
        }
    }

    final FlowSource source;
    final Grid grid;
    final List<Block> blocks = new ArrayList<>();
    final Causes causes = new Causes();
    /** As of the latest history. */
    Typical typical;

    Survey(Plant plant, Wiring wiring, FlowSource source, Typical standIn, TimeRange range, Progress progress) {
        this.source = source;
        grid = Grid.over(range, BLOCK);
        typical = standIn;
        int perStretch = (int) Measurements.STRETCH.dividedBy(BLOCK);
        for (int from = 0; from < grid.size(); from += perStretch) {
            progress.report((double) from / grid.size(), "reading the history");
            int to = Math.min(grid.size(), from + perStretch);
            long lastMs = Math.min(grid.timeMs(to), range.toMs()) - 1;
            Measurements measured = new Measurements(plant, wiring, source, grid.timeMs(from), lastMs);
            typical = typical.updatedBy(measured);
            HeatBalance balance = new HeatBalance(measured, typical);
            for (int index = from; index < to; index++) {
                addBlock(index, balance);
            }
        }
    }

    Duration usable() {
        return BLOCK.multipliedBy(blocks.size());
    }

    /** Sentences on why the rest of the history could not be used. */
    List<String> losses() {
        return causes.sentences(grid.size() * BLOCK.dividedBy(Measurements.STEP));
    }

    double quantile(ToDoubleFunction<Block> value, double share) {
        return Statistics.quantile(blocks.stream().mapToDouble(value).toArray(), share);
    }

    private void addBlock(int index, HeatBalance balance) {
        Measurements measured = balance.measured;
        double[] terms = new double[Baseline.TERMS];
        double[] storage = new double[HeatBalance.METAL_LAGS_S.size()];
        double logCoefficient = 0;
        double logDrop = 0;
        double xRatio = 0;
        int count = 0;
        int end = measured.grid.indexAt(grid.timeMs(index + 1));
        for (int row = measured.grid.indexAt(grid.timeMs(index)); row < end; row++) {
            Measurements.Cause fault = measured.fault(row);
            if (fault != null) {
                causes.add(fault);
                continue;
            }
            Exchange exchange = balance.exchange(row);
            if (!exchange.possible()) {
                causes.add(new Measurements.Cause(Status.INCONSISTENT, ""));
                continue;
            }
            double coefficient = exchange.coefficientKwPerK();
            double nudgeKw = -NUDGE * exchange.dutyKw();
            double perKw =
                    (exchange.withoutStorage(nudgeKw, source.isGas()).coefficientKwPerK() / coefficient - 1) / nudgeKw;
            for (int body = 0; body < storage.length; body++) {
                storage[body] -= perKw * balance.warming(body, row);
            }
            double[] each = Baseline.terms(balance.flowKgPerS(row), balance.airRatio(row), exchange);
            Arrays.setAll(terms, j -> terms[j] + each[j]);
            logCoefficient += Math.log(coefficient);
            logDrop += Math.log(balance.densityCorrectedDropKpa(row));
            xRatio += exchange.xRatio();
            count++;
        }
        int minutes = count;
        if (minutes >= LEAST_MINUTES) {
            Arrays.setAll(terms, j -> terms[j] / minutes);
            Arrays.setAll(storage, body -> storage[body] / minutes);
            blocks.add(new Block(index, logCoefficient / minutes, terms, storage, logDrop / minutes, xRatio / minutes));
        }
    }
}
