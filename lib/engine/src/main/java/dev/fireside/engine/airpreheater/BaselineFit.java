package dev.fireside.engine.airpreheater;

import dev.fireside.engine.airpreheater.Survey.Block;
import dev.fireside.engine.numeric.LinearFit;
import dev.fireside.engine.numeric.Statistics;
import dev.fireside.engine.sootblowing.Blow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Separates the effect of load from that of fouling. Load moves within the hour and fouling over many hours, so where
 * blows show that the heater fouls, the baseline is fitted on changes between them. Otherwise it is fitted on levels.
 */
final class BaselineFit {
    /** The spans of the changes, in blocks. The short ones show heat storage, the long ones the steady state. */
    private static final int[] SPANS = {3, 9, 18};

    private static final int LEAST_CHANGES = 150;
    private static final int MOST_ROWS = 20_000;
    private static final double LEAST_UNBROKEN_SHARE = 0.8;

    /** Forced convection in passages, and friction in them, before any history is seen. */
    private static final List<Double> USUAL_EXPONENTS = List.of(0.75, 0.0, 0.0, 0.2, 0.0);

    private static final List<Double> USUAL_DROP_EXPONENTS = List.of(1.8, 0.0);
    private static final double[] EXPONENT_DOUBTS = {0.25, 0.3, 0.3, 0.3, 0.3};
    private static final double[] DROP_DOUBTS = {0.4, 0.4};
    private static final double USUAL_METAL_KG_PER_FLOW = 1000;
    /** Neighbouring rows share their errors, so it takes this many to count as one against the prior. */
    private static final double CHANGES_PER_FACT = 25;

    private static final double LEVELS_PER_FACT = 70;
    private static final double USUAL_SCATTER = 0.01;

    private static final int JUMP_SPAN = 4;
    private static final double JUMP_OVER_SCATTER = 4;
    private static final double LEAST_JUMP = 0.02;
    private static final int LEAST_JUMPS = 3;

    /** A change from one block to a later one, by their places in the survey's list. */
    private record Change(int from, int to) {}

    final Baseline baseline;
    final boolean onChanges;
    /** How many blows were recognised in the coefficient itself, with no blower tag to show them. */
    final int inferredBlows;
    /** Of the logarithm of the coefficient about the fit. */
    final double scatter;

    final double flowExponentError;

    private final List<Block> blocks;
    private final Baseline prior;
    private final double[] capacityDoubts;
    private final boolean[] blown;

    BaselineFit(Survey survey, List<Blow> blows, Baseline prior, double metalMassKg) {
        blocks = survey.blocks;
        this.prior = prior;
        capacityDoubts = new double[prior.heatCapacitiesKjPerK().size()];
        Arrays.fill(capacityDoubts, 1 + HeatBalance.heatCapacities(metalMassKg).get(1));
        blown = new boolean[survey.grid.size()];
        blows.forEach(blow -> markBlown(survey.grid.indexAt(blow.startMs()), survey.grid.indexAt(blow.endMs()) + 1));
        inferredBlows = blows.isEmpty() ? inferBlows() : 0;
        List<Change> changes = blows.isEmpty() && inferredBlows == 0 ? List.of() : changes(SPANS);
        onChanges = changes.size() >= LEAST_CHANGES;
        List<Change> used = onChanges ? changes : List.of();
        LinearFit fit = fitCoefficient(used);
        List<Double> all = Arrays.stream(fit.coefficients()).boxed().toList();
        baseline = new Baseline(
                prior.referenceFlowKgPerS(),
                List.copyOf(all.subList(0, Baseline.TERMS)),
                List.copyOf(all.subList(Baseline.TERMS, Baseline.TERMS + capacityDoubts.length)),
                fitDrop(used));
        scatter = Statistics.robustSpread(fit.residuals()) / (onChanges ? Math.sqrt(2) : 1);
        flowExponentError = fit.standardError(0) * Math.sqrt(onChanges ? CHANGES_PER_FACT : LEVELS_PER_FACT);
    }

    static double usualMetalMassKg(double flowKgPerS) {
        return USUAL_METAL_KG_PER_FLOW * flowKgPerS;
    }

    /** What is expected of a heater of which no history has been seen. */
    static Baseline usual(double referenceFlowKgPerS, double metalMassKg) {
        return new Baseline(
                referenceFlowKgPerS, USUAL_EXPONENTS, HeatBalance.heatCapacities(metalMassKg), USUAL_DROP_EXPONENTS);
    }

    private void markBlown(int first, int last) {
        Arrays.fill(blown, Math.min(blown.length, Math.max(0, first)), Math.min(blown.length, last + 1), true);
    }

    /** Blows make sudden rises with no like falls; noise and load make both. Marks and counts the blows. */
    private int inferBlows() {
        List<Change> changes = changes(new int[] {JUMP_SPAN});
        if (changes.size() < LEAST_CHANGES) {
            return 0;
        }
        double[] fitted = fitCoefficient(changes).coefficients();
        double[] residuals = changes.stream()
                .mapToDouble(change ->
                        residual(blocks.get(change.to()), fitted) - residual(blocks.get(change.from()), fitted))
                .toArray();
        double usual = Statistics.median(residuals);
        double limit = Math.max(LEAST_JUMP, JUMP_OVER_SCATTER * Statistics.robustSpread(residuals));
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < residuals.length; i++) {
            rises += residuals[i] - usual > limit && residuals[i - 1] - usual <= limit ? 1 : 0;
            falls += residuals[i] - usual < -limit && residuals[i - 1] - usual >= -limit ? 1 : 0;
        }
        if (rises < LEAST_JUMPS * Math.max(1, falls)) {
            return 0;
        }
        for (int i = 0; i < residuals.length; i++) {
            if (residuals[i] - usual > limit) {
                Change change = changes.get(i);
                markBlown(
                        blocks.get(change.from()).index(),
                        blocks.get(change.to()).index());
            }
        }
        return rises;
    }

    private double residual(Block block, double[] coefficients) {
        double[] terms = terms(block);
        return block.logCoefficient()
                - IntStream.range(0, terms.length)
                        .mapToDouble(j -> coefficients[j] * terms[j])
                        .sum();
    }

    /** Every change over the given spans that has neither a blow nor a long gap in it. */
    private List<Change> changes(int[] spans) {
        int[] blownBefore = new int[blown.length + 1];
        int[] place = new int[blown.length];
        Arrays.fill(place, -1);
        for (int index = 0; index < blown.length; index++) {
            blownBefore[index + 1] = blownBefore[index] + (blown[index] ? 1 : 0);
        }
        List<Change> changes = new ArrayList<>();
        for (int to = 0; to < blocks.size(); to++) {
            int end = blocks.get(to).index();
            place[end] = to;
            for (int span : spans) {
                int from = end < span ? -1 : place[end - span];
                if (from >= 0
                        && to - from >= LEAST_UNBROKEN_SHARE * span
                        && blownBefore[end + 1] == blownBefore[end - span]) {
                    changes.add(new Change(from, to));
                }
            }
        }
        return changes;
    }

    private LinearFit fitCoefficient(List<Change> changes) {
        double[] priors = DoubleStream.concat(
                        prior.exponents().stream().mapToDouble(Double::doubleValue),
                        prior.heatCapacitiesKjPerK().stream().mapToDouble(Double::doubleValue))
                .toArray();
        double[] doubts = DoubleStream.concat(Arrays.stream(EXPONENT_DOUBTS), Arrays.stream(capacityDoubts))
                .toArray();
        return fit(changes, Block::logCoefficient, priors, doubts);
    }

    private List<Double> fitDrop(List<Change> changes) {
        if (blocks.stream().filter(block -> Double.isFinite(block.logDrop())).count() < blocks.size() / 2) {
            return prior.dropExponents();
        }
        double[] priors =
                prior.dropExponents().stream().mapToDouble(Double::doubleValue).toArray();
        return Arrays.stream(fit(changes, Block::logDrop, priors, DROP_DOUBTS).coefficients(), 0, priors.length)
                .boxed()
                .toList();
    }

    /**
     * Fits a value to the first terms, on levels where no changes are given. Two further terms take up the fouling: its
     * growth and that growth's dependence on load for changes, a mean and a trend for levels.
     */
    private LinearFit fit(List<Change> changes, ToDoubleFunction<Block> value, double[] priors, double[] doubts) {
        int size = priors.length;
        int count = changes.isEmpty() ? blocks.size() : changes.size();
        int kept = Math.min(count, MOST_ROWS);
        double[][] rows = new double[kept][];
        double[] observed = new double[kept];
        for (int k = 0; k < kept; k++) {
            int i = (int) ((long) k * count / kept);
            Block last = blocks.get(changes.isEmpty() ? i : changes.get(i).to());
            double[] row = Arrays.copyOf(terms(last), size + 2);
            observed[k] = value.applyAsDouble(last);
            row[size] = 1;
            row[size + 1] = (double) last.index() / blown.length;
            if (!changes.isEmpty()) {
                Block first = blocks.get(changes.get(i).from());
                double[] before = terms(first);
                for (int j = 0; j < size; j++) {
                    row[j] -= before[j];
                }
                observed[k] -= value.applyAsDouble(first);
                row[size] = last.index() - first.index();
                row[size + 1] = row[size] * meanLogFlow(changes.get(i));
            }
            rows[k] = row;
        }
        double perFact = (changes.isEmpty() ? LEVELS_PER_FACT : CHANGES_PER_FACT) * kept / count;
        double[] means = Arrays.copyOf(priors, size + 2);
        LinearFit rough = solve(LinearFit.of(rows, observed), means, doubts, USUAL_SCATTER * Math.sqrt(perFact));
        double error = Math.max(USUAL_SCATTER / 10, Statistics.robustSpread(rough.residuals())) * Math.sqrt(perFact);
        return solve(LinearFit.of(rows, observed).robust(), means, doubts, error);
    }

    /** Every term has a prior, so there is always a solution. */
    private static LinearFit solve(LinearFit.Problem problem, double[] means, double[] doubts, double error) {
        double[] penalties = new double[means.length];
        Arrays.setAll(penalties, j -> j < doubts.length ? Math.pow(error / doubts[j], 2) : 1e-8);
        return problem.ridge(penalties, means).solve().orElseThrow();
    }

    private double meanLogFlow(Change change) {
        double sum = 0;
        for (int i = change.from(); i <= change.to(); i++) {
            sum += blocks.get(i).terms()[0];
        }
        return sum / (change.to() - change.from() + 1) - Math.log(prior.referenceFlowKgPerS());
    }

    /** A block's terms about the reference flow, followed by those of storage. */
    private double[] terms(Block block) {
        double[] terms = Arrays.copyOf(block.terms(), Baseline.TERMS + block.storage().length);
        double reference = Math.log(prior.referenceFlowKgPerS());
        terms[1] += reference * (reference - 2 * terms[0]);
        terms[0] -= reference;
        System.arraycopy(block.storage(), 0, terms, Baseline.TERMS, block.storage().length);
        return terms;
    }
}
