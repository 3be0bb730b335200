package dev.fireside.engine.airpreheater;

import dev.fireside.engine.Progress;
import dev.fireside.engine.Refusal;
import dev.fireside.engine.Words;
import dev.fireside.engine.airpreheater.AirPreheaterModel.Experience;
import dev.fireside.engine.airpreheater.Survey.Block;
import dev.fireside.engine.boiler.Plant;
import dev.fireside.engine.numeric.Statistics;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.engine.sootblowing.Blow;
import dev.fireside.engine.sootblowing.BlowLog;
import dev.fireside.engine.surface.Calibrated;
import dev.fireside.engine.surface.Calibration;
import dev.fireside.engine.surface.Condition;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Learns an air preheater's model: first how its coefficient follows the load, then which level is clean. */
final class Calibrator {
    private static final Duration LEAST_HISTORY = Duration.ofHours(6);
    private static final Duration LONGEST_HISTORY = Duration.ofDays(5 * 366);
    /** Less than this does not replace a model that rests on more. */
    private static final Duration THIN_HISTORY = Duration.ofDays(2);

    private static final double RARE = 0.005;
    /** Clean lasts only a little while after each blow; without blows, the top of the range is mostly scatter. */
    private static final double CLEAN_QUANTILE_WITH_BLOWS = 0.99;

    private static final double CLEAN_QUANTILE = 0.95;
    /** A deposit need not be blown off exponentially, so the limit of blowing is not trusted far. */
    private static final double FURTHEST_LIMIT = 1.03;

    private static final int MANY_BLOWS = 6;
    private static final int WEEK_DAYS = 7;
    private static final double WASHED = 1.02;
    private static final double FOLLOWS_LOAD = 0.6;
    private static final double NARROW_FLOW_RANGE = 1.15;

    private final Plant plant;
    private final AirPreheater heater;
    private final Wiring wiring;
    private final TimeRange range;
    private final Progress progress;
    private final @Nullable AirPreheaterModel current;
    private final List<String> notes = new ArrayList<>();

    /** Which coefficient counts as clean, as a multiple of the draft's, and from when that is known. */
    private record Clean(double multiple, Instant since) {}

    Calibrator(Plant plant, AirPreheater heater, Calibration<AirPreheaterModel> order) {
        this.plant = plant;
        this.heater = heater;
        wiring = new Wiring(plant.boiler(), heater);
        range = order.range().last(LONGEST_HISTORY);
        progress = order.progress();
        current = Monitor.fits(order.current(), wiring) ? order.current() : null;
    }

    Calibrated<AirPreheaterModel> run() {
        wiring.lack().ifPresent(lack -> {
            throw Refusal.unusable("missing-signals", lack);
        });
        Survey survey = survey();
        progress.report(0.5, "fitting the clean coefficient");
        List<Blow> blows = BlowLog.find(plant.history(), heater.blowing(), range);
        AirPreheaterModel earlier = current != null && current.flowSource() == survey.source ? current : null;
        double medianFlow = survey.quantile(Block::flowKgPerS, 0.5);
        double metalKg =
                Objects.requireNonNullElse(heater.known().metalMassKg(), BaselineFit.usualMetalMassKg(medianFlow));
        Baseline prior = earlier == null ? BaselineFit.usual(medianFlow, metalKg) : earlier.baseline();
        BaselineFit fit = new BaselineFit(survey, blows, prior, metalKg);
        Experience seen = new Experience(
                survey.quantile(Block::flowKgPerS, RARE),
                survey.quantile(Block::flowKgPerS, 1 - RARE),
                survey.quantile(Block::xRatio, 0.05),
                survey.quantile(Block::xRatio, 0.95));
        AirPreheaterModel draft = new AirPreheaterModel(
                AirPreheaterModel.methodFor(heater),
                survey.source,
                survey.typical,
                fit.baseline,
                fit.onChanges,
                earlier == null ? seen : seen.with(earlier.experience()),
                1,
                range.from(),
                Map.of(),
                List.of());

        progress.report(0.7, "finding the clean state");
        Condition relative = Monitor.condition(plant, heater, draft, survey.grid);
        if (Statistics.count(relative.cleanliness()) == 0) {
            throw tooLittle(Duration.ZERO, relative.warnings());
        }
        describe(fit, draft.experience());
        int blowCount = blows.size() + fit.inferredBlows;
        Clean clean = findClean(relative, fit.onChanges, blows, blowCount);
        Map<String, Double> figures = figures(survey, fit, relative, clean, blowCount);
        notes.addAll(wiring.assumptions(survey.source, survey.typical));
        return judge(draft.finished(clean.multiple(), clean.since(), figures, List.copyOf(notes)), survey.usable());
    }

    /** Takes the best source of flow, unless a lesser one has more than twice as much history. */
    private Survey survey() {
        Typical standIn = current == null ? Typical.of(heater.known()) : current.typical();
        List<FlowSource> sources = wiring.sources();
        Survey best = new Survey(plant, wiring, sources.get(0), standIn, range, progress.part(0, 0.4));
        for (int i = 1; i < sources.size() && 2 * best.blocks.size() < best.grid.size(); i++) {
            Survey other = new Survey(plant, wiring, sources.get(i), standIn, range, progress.part(0.4, 0.4));
            if (other.blocks.size() > 2 * best.blocks.size()) {
                best = other;
            }
        }
        if (best.usable().compareTo(LEAST_HISTORY) < 0) {
            throw tooLittle(best.usable(), best.losses());
        }
        if (best.source != sources.get(0)) {
            notes.add("The air preheater's best flow signal has too little usable history, so another is used.");
        }
        return best;
    }

    private static Refusal tooLittle(Duration usable, List<String> reasons) {
        return Refusal.unusable(
                "too-little-history",
                ("Calibration needs 6 hours of running with every temperature and a flow, and found "
                                + (usable.isZero() ? "none" : Words.duration((double) usable.toSeconds()))
                                + ". Import more history, or mend the signals. " + String.join(" ", reasons))
                        .strip());
    }

    /**
     * Clean is the best that the heater has been. History that begins after that was found may show only a heater
     * that has fouled for good, so there the new model is made to agree with the current one.
     */
    private Clean findClean(Condition relative, boolean withBlows, List<Blow> blows, int blowCount) {
        AirPreheater.Geometry geometry = heater.known().geometry();
        if (geometry != null && geometry.structureFactor() != null) {
            notes.add("The clean coefficient is the published correlation with the geometry as given.");
            return new Clean(1, range.from());
        }
        double[] now = relative.cleanliness();
        double[] smooth = new double[now.length];
        Arrays.setAll(smooth, row -> Statistics.median(Arrays.copyOfRange(now, Math.max(0, row - 2), row + 1)));
        double best = Statistics.quantile(smooth, withBlows ? CLEAN_QUANTILE_WITH_BLOWS : CLEAN_QUANTILE);
        if (blowCount >= MANY_BLOWS) {
            best = Math.min(best, reachedRepeatedly(smooth));
        }
        if (current != null && current.cleanSince().isBefore(range.from())) {
            double[] before =
                    Monitor.condition(plant, heater, current, relative.grid()).cleanliness();
            double[] ratios = new double[now.length];
            Arrays.setAll(ratios, row -> now[row] / before[row]);
            double carried = Statistics.median(ratios);
            if (best <= WASHED * carried) {
                notes.add(Words.format(
                        "The clean state is kept from earlier history. At its best in this history the heater reached"
                                + " a cleanliness of %.2f.",
                        best / carried));
                return new Clean(carried, current.cleanSince());
            }
            notes.add(
                    Double.isNaN(carried)
                            ? "The earlier model gives no value in this history, so its clean state could not be kept."
                            : "The heater has been cleaner than the earlier clean state, which is therefore raised.");
        }
        double limit = BlownLimit.of(now, relative.grid(), blows);
        notes.add((limit > best ? "Clean is the state that a longer blow would reach" : "Clean is the best state seen")
                + " in the history learned from; deposit that stayed throughout is not seen.");
        return new Clean(limit > best ? Math.min(limit, FURTHEST_LIMIT * best) : best, range.from());
    }

    /** The best of the third-best day, which some hours of a faulty sensor cannot raise; no limit under a week. */
    private static double reachedRepeatedly(double[] cleanliness) {
        int perDay = (int) Duration.ofDays(1).dividedBy(Survey.BLOCK);
        double[] bests = IntStream.iterate(0, from -> from < cleanliness.length, from -> from + perDay)
                .mapToDouble(from -> Statistics.quantile(
                        Arrays.copyOfRange(cleanliness, from, Math.min(cleanliness.length, from + perDay)), 1))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return bests.length < WEEK_DAYS ? Double.POSITIVE_INFINITY : bests[bests.length - 3];
    }

    private void describe(BaselineFit fit, Experience experience) {
        if (heater.known().geometry() != null) {
            return;
        }
        if (fit.onChanges) {
            notes.add("The effect of load was fitted on changes between blows"
                    + (fit.inferredBlows > 0
                            ? ", which were recognised by their effect, as no blower tag shows them."
                            : "."));
        } else {
            notes.add("The effect of load was fitted on levels, as the history has no blows with unbroken data between"
                    + " them. Fouling that comes and goes with the load is therefore not seen.");
        }
        if (experience.mostFlowKgPerS() < NARROW_FLOW_RANGE * experience.leastFlowKgPerS()) {
            notes.add("The load hardly varied, so its effect is mostly assumed. Calibrate again once it has.");
        }
    }

    private Map<String, Double> figures(Survey survey, BaselineFit fit, Condition relative, Clean clean, int blows) {
        double loadCorrelation = Statistics.correlation(relative.cleanliness(), relative.loadShare());
        if (heater.known().geometry() != null && Math.abs(loadCorrelation) > FOLLOWS_LOAD) {
            notes.add("With this correlation the cleanliness follows the load. Leave design.geometry out to have the"
                    + " clean coefficient learned.");
        }
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put(AirPreheaterModel.USABLE_HISTORY_S, (double) survey.usable().toSeconds());
        figures.put("blows", (double) blows);
        if (heater.known().geometry() == null) {
            figures.put(AirPreheaterModel.SCATTER_PCT, 100 * fit.scatter);
            figures.put("flowExponent", fit.baseline.exponents().get(0));
            figures.put("flowExponentError", fit.flowExponentError);
        }
        if (!Double.isNaN(loadCorrelation)) {
            figures.put("loadCorrelation", loadCorrelation);
        }
        figures.put("meanCleanliness", Statistics.mean(relative.cleanliness()) / clean.multiple());
        figures.put("referenceFlowKgPerS", fit.baseline.referenceFlowKgPerS());
        figures.put(
                "metalHeatCapacityKjPerK",
                fit.baseline.heatCapacitiesKjPerK().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum());
        return figures;
    }

    private Calibrated<AirPreheaterModel> judge(AirPreheaterModel model, Duration usable) {
        String learned = Words.duration((double) usable.toSeconds()) + " of usable history";
        if (current == null) {
            return new Calibrated<>(model, true, "Learned from " + learned + ".");
        }
        double currentS = current.fit().getOrDefault(AirPreheaterModel.USABLE_HISTORY_S, 0.0);
        if (usable.compareTo(THIN_HISTORY) < 0 && usable.toSeconds() < currentS) {
            return new Calibrated<>(
                    model, false, "The model in service is kept: it rests on more than " + learned + ".");
        }
        if (current.fittedOnChanges() && !model.fittedOnChanges() && current.flowSource() == model.flowSource()) {
            return new Calibrated<>(
                    model,
                    false,
                    "The model in service is kept: it was fitted between blows, and this history has none.");
        }
        return new Calibrated<>(model, true, "Brought up to date from " + learned + ".");
    }
}
