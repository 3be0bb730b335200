package dev.fireside.engine.airpreheater;

import dev.fireside.engine.Words;
import dev.fireside.engine.boiler.Plant;
import dev.fireside.engine.numeric.Statistics;
import dev.fireside.engine.quality.Status;
import dev.fireside.engine.series.Grid;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.engine.surface.Condition;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out an air preheater's condition on one grid. Each row takes the balance of the latest whole minute. */
final class Monitor {
    /** No sample is held for longer than this. */
    private static final Duration LONGEST_HOLD = Duration.ofDays(2);

    private static final double HIGH_LEAKAGE_PCT = 20;
    private static final double CLEANER_THAN_CLEAN = 1.05;

    private final Plant plant;
    private final Wiring wiring;
    private final @Nullable AirPreheaterModel model;
    private final Grid grid;
    private final AirPreheater.@Nullable Geometry geometry;
    private final List<Double> heatCapacities;
    private final double cleanScale;

    private final Causes causes = new Causes();
    private final Plausibility plausibility = new Plausibility();
    private final Status[] status;
    private final double[] cleanliness;
    private final double[] duty;
    private final double[] cleanDuty;
    private final double[] loss;
    private final double[] loadShare;
    private final double[] leakage;
    private final double[] noLeakOutlet;
    private final double[] gasSideEfficiency;
    private final double[] xRatio;
    private final double[] normalisedDrop;
    private final double[] stored;
    private final double[] coefficient;
    private final double[] cleanCoefficient;
    private boolean fuelAssumed;

    private Monitor(Plant plant, AirPreheater heater, @Nullable AirPreheaterModel model, Grid grid) {
        this.plant = plant;
        this.model = model;
        this.grid = grid;
        wiring = new Wiring(plant.boiler(), heater);
        geometry = heater.known().geometry();
        heatCapacities = model == null
                ? HeatBalance.heatCapacities(
                        Objects.requireNonNullElse(heater.known().metalMassKg(), 0.0))
                : model.baseline().heatCapacitiesKjPerK();
        Double givenScale = geometry == null ? null : geometry.structureFactor();
        cleanScale = givenScale != null ? givenScale : model == null ? Double.NaN : model.cleanScale();
        status = new Status[grid.size()];
        Arrays.fill(status, Status.NO_DATA);
        cleanliness = blank(grid);
        duty = blank(grid);
        cleanDuty = blank(grid);
        loss = blank(grid);
        loadShare = blank(grid);
        leakage = blank(grid);
        noLeakOutlet = blank(grid);
        gasSideEfficiency = blank(grid);
        xRatio = blank(grid);
        normalisedDrop = blank(grid);
        stored = blank(grid);
        coefficient = blank(grid);
        cleanCoefficient = blank(grid);
    }

    /** A model is passed over if it was made for another method, or for a flow that the definition no longer has. */
    static Condition condition(Plant plant, AirPreheater heater, @Nullable AirPreheaterModel model, Grid grid) {
        return new Monitor(plant, heater, fits(model, new Wiring(plant.boiler(), heater)) ? model : null, grid).run();
    }

    static boolean fits(@Nullable AirPreheaterModel model, Wiring wiring) {
        return model != null
                && model.method().equals(AirPreheaterModel.methodFor(wiring.heater()))
                && wiring.sources().contains(model.flowSource());
    }

    private Condition run() {
        Optional<String> lack = wiring.lack();
        if (lack.isPresent()) {
            return result(List.of(), List.of(lack.get()));
        }
        FlowSource source = model == null ? wiring.sources().get(0) : model.flowSource();
        Typical typical = model == null ? Typical.of(wiring.heater().known()) : model.typical();
        int from = 0;
        int end = grid.size();
        if (grid.range().length().compareTo(Measurements.STRETCH) > 0) {
            TimeRange recorded = plant.history().span().orElse(TimeRange.ofMs(0, 0));
            from = Math.max(0, grid.indexAt(recorded.fromMs()));
            end = Math.min(end, grid.indexAt(recorded.toMs() + LONGEST_HOLD.toMillis()) + 1);
        }
        causes.addUnrecorded(grid.size() - Math.max(0, end - from));
        while (from < end) {
            int to = Math.min(end, grid.indexAt(grid.timeMs(from) + Measurements.STRETCH.toMillis()) + 1);
            Measurements measured = new Measurements(plant, wiring, source, grid.timeMs(from), grid.timeMs(to - 1));
            HeatBalance balance = new HeatBalance(measured, typical);
            for (int row = from; row < to; row++) {
                Measurements.Cause fault = fill(row, balance, measured.grid.indexAt(grid.timeMs(row)));
                status[row] = fault == null ? Status.OK : fault.status();
                if (fault != null) {
                    causes.add(fault);
                }
            }
            from = to;
        }
        List<String> assumptions = new ArrayList<>(wiring.assumptions(source, typical));
        if (fuelAssumed && (source.isGas() || wiring.measuresLeakage())) {
            assumptions.add("With no analysis of the fuel, its gas is taken as that of a bituminous coal.");
        }
        return result(assumptions, warnings(typical));
    }

    private Measurements.@Nullable Cause fill(int row, HeatBalance balance, int minute) {
        Measurements measured = balance.measured;
        loadShare[row] = measured.loadShare[minute];
        Measurements.Cause fault = measured.fault(minute);
        if (fault != null) {
            return fault;
        }
        Exchange raw = balance.exchange(minute);
        double storedKw = balance.storedKw(minute, heatCapacities);
        Exchange steady = raw.withoutStorage(storedKw, measured.source.isGas());
        double flow = balance.flowKgPerS(minute);
        boolean familiar = model == null || model.experience().coversFlow(flow);
        if (!steady.possible()
                || (model != null && familiar && !model.experience().coversXRatio(steady.xRatio()))) {
            return new Measurements.Cause(Status.INCONSISTENT, "");
        }
        fuelAssumed |= measured.gases[minute].assumed();
        double gasFlow = balance.gasFlowKgPerS(minute, steady);
        plausibility.add(raw, gasFlow, balance.expectedGasFlowKgPerS(minute));
        duty[row] = steady.dutyKw();
        leakage[row] = 100 * measured.leakage[minute];
        noLeakOutlet[row] = raw.gasOutlet();
        gasSideEfficiency[row] = steady.gasSideEfficiencyPct();
        xRatio[row] = steady.xRatio();
        stored[row] = storedKw;
        coefficient[row] = steady.coefficientKwPerK();
        if (Double.isNaN(cleanScale) || !familiar) {
            return new Measurements.Cause(familiar ? Status.NOT_CALIBRATED : Status.OUTSIDE_MODEL, "");
        }
        double shape = Double.NaN;
        if (model != null) {
            Baseline baseline = model.baseline();
            double[] terms = Baseline.terms(flow / baseline.referenceFlowKgPerS(), balance.airRatio(minute), raw);
            normalisedDrop[row] = balance.densityCorrectedDropKpa(minute) / baseline.dropFactor(terms);
            shape = baseline.coefficientFactor(terms);
        }
        if (geometry != null) {
            shape = ConvectionCorrelation.coefficientKwPerK(
                    geometry, gasFlow, (steady.gasInlet() + steady.gasOutlet()) / 2);
        }
        cleanCoefficient[row] = cleanScale * shape;
        cleanliness[row] = coefficient[row] / cleanCoefficient[row];
        cleanDuty[row] = steady.dutyAt(cleanCoefficient[row]);
        loss[row] = cleanDuty[row] - duty[row];
        return null;
    }

    private List<String> warnings(Typical typical) {
        List<String> warnings = new ArrayList<>(causes.sentences(grid.size()));
        warnings.addAll(plausibility.warnings());
        int balanced = Statistics.count(duty);
        if (wiring.measuresLeakage() && Statistics.count(leakage) < 0.95 * balanced) {
            warnings.add(Words.format(
                    "The oxygen probes gave no usable leakage for %.0f %% of the time, so %.1f %% stood in for it."
                            + " Check that they work and are not swapped.",
                    100 - 100.0 * Statistics.count(leakage) / balanced, 100 * typical.leakage()));
        }
        double leakagePct = Statistics.mean(leakage);
        if (leakagePct > HIGH_LEAKAGE_PCT || leakagePct < 0) {
            warnings.add(Words.format(
                    "Leakage averages %.1f %%. Check the oxygen probes%s.",
                    leakagePct, leakagePct < 0 ? "" : ", then the heater's seals"));
        }
        if (Statistics.mean(cleanliness) > CLEANER_THAN_CLEAN) {
            warnings.add("The heater is cleaner than the model's clean state. Calibrate again if it has been washed;"
                    + " otherwise check the sensors and any geometry given.");
        }
        if (model != null
                && Statistics.count(cleanliness) > 0
                && (geometry == null || geometry.structureFactor() == null)) {
            model.caveat().ifPresent(warnings::add);
        }
        return warnings;
    }

    private Condition result(List<String> assumptions, List<String> warnings) {
        Map<String, double[]> details = new LinkedHashMap<>();
        details.put("leakagePct", leakage);
        details.put("noLeakGasOutletTemperatureC", noLeakOutlet);
        details.put("gasSideEfficiencyPct", gasSideEfficiency);
        details.put("xRatio", xRatio);
        details.put("normalisedPressureDropKpa", normalisedDrop);
        details.put("storedHeatKw", stored);
        details.put("coefficientKwPerK", coefficient);
        details.put("cleanCoefficientKwPerK", cleanCoefficient);
        String method = AirPreheaterModel.methodFor(wiring.heater());
        return new Condition(
                grid, cleanliness, duty, cleanDuty, loss, loadShare, status, details, method, assumptions, warnings);
    }

    private static double[] blank(Grid grid) {
        double[] column = new double[grid.size()];
        Arrays.fill(column, Double.NaN);
        return column;
    }
}
