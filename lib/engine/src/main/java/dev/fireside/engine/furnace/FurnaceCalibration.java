package dev.fireside.engine.furnace;

import dev.fireside.engine.Progress;
import dev.fireside.engine.Refusal;
import dev.fireside.engine.Words;
import dev.fireside.engine.boiler.Plant;
import dev.fireside.engine.network.Errors;
import dev.fireside.engine.network.Training;
import dev.fireside.engine.numeric.Statistics;
import dev.fireside.engine.quality.Status;
import dev.fireside.engine.series.Grid;
import dev.fireside.engine.sootblowing.Blow;
import dev.fireside.engine.sootblowing.BlowLog;
import dev.fireside.engine.surface.Calibrated;
import dev.fireside.engine.surface.Calibration;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One calibration of a furnace: learns every method, and judges them and the model in service on the later days. */
final class FurnaceCalibration {
    private static final Duration LONGEST = Duration.ofDays(60);
    private static final int LEAST_STEADY_ROWS = 360;
    private static final double EARLIER_SHARE = 0.75;
    private static final double MOST_STAND_IN_ERROR_PCT = 1;
    private static final String BLOWS = "blows";
    /** A clean level that rests on this many blows is not given up for a dirtier one. */
    private static final int TRUSTED_BLOWS = 8;

    private static final double NOTED_DECLINE = 0.02;

    private final Furnace furnace;
    private final Calibration<FurnaceModel> order;
    private final FurnaceReadings readings;
    private final @Nullable FiringCurve firing;
    private final HeatBalance balance;
    private final List<Blow> blows;
    private final boolean[] blowing;
    private final int[] steadyRows;
    private final int firstLaterRow;
    private final Map<String, Double> fit = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** A wall curve with its clean level, and the steady rows after blows in which q_c0 was found. */
    private record Learned(WallCurve wall, CleanWall clean, int[] rows, double offsetKw) {}

    FurnaceCalibration(Plant plant, Furnace furnace, Calibration<FurnaceModel> order) {
        this.furnace = furnace;
        this.order = order;
        order.progress().report(0, "reading the history");
        Grid grid = Grid.over(order.range().last(LONGEST), FurnaceReadings.STEP);
        readings = new FurnaceReadings(plant, furnace, grid);
        order.progress().report(0.05, "solving the heat balance");
        firing = Boolean.FALSE.equals(furnace.given().firingFromSteam()) ? null : FiringCurve.learn(readings);
        balance = new HeatBalance(readings, firing);
        steadyRows = IntStream.range(0, grid.size()).filter(balance::holds).toArray();
        if (steadyRows.length < LEAST_STEADY_ROWS) {
            throw tooLittle(balance, steadyRows.length);
        }
        firstLaterRow = steadyRows[(int) (EARLIER_SHARE * steadyRows.length)];
        blows = BlowLog.find(plant.history(), furnace.blowing(), grid.range());
        blowing = new boolean[grid.size()];
        for (Blow blow : blows) {
            int from = Math.max(0, grid.indexAt(blow.startMs()));
            Arrays.fill(blowing, from, Math.max(from, Math.min(grid.size(), grid.indexAt(blow.endMs()) + 1)), true);
        }
    }

    private static Refusal tooLittle(HeatBalance balance, int steadyRows) {
        String cause = IntStream.range(0, balance.size())
                .filter(row -> !balance.holds(row))
                .mapToObj(row -> balance.status[row].or(Status.UNSTEADY))
                .collect(Collectors.groupingBy(
                        status -> status, () -> new EnumMap<Status, Long>(Status.class), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(most ->
                        " The commonest cause in the rest: " + most.getKey().meaning() + ".")
                .orElse("");
        return Refusal.unusable(
                "too-little-history",
                "The furnace's heat balance holds for " + steadyRows + " steady minutes, and calibration needs "
                        + LEAST_STEADY_ROWS + "." + cause + balance.readings.silentTags()
                        + " Check the signals' tags and units, or send more history.");
    }

    Calibrated<FurnaceModel> run() {
        Progress progress = order.progress();
        progress.report(0.1, "learning how the walls answer to load");
        FurnaceModel current = order.current();
        HeatBalance currentBalance = current == null ? balance : new HeatBalance(readings, current.firing());
        Learned whole = keepingCleanLevel(learn(balance.size()), currentBalance);
        Learned early = learn(firstLaterRow);
        describe(whole);
        int[] laterClean =
                Arrays.stream(whole.rows).filter(row -> row >= firstLaterRow).toArray();
        Contest actual = new Contest(readings.inputs(true), steadyRows, row -> balance.absorbedKw[row], firstLaterRow);
        Contest clean = new Contest(
                readings.inputs(false), whole.rows, row -> balance.absorbedKw[row] + whole.offsetKw, firstLaterRow);
        Training.Solver solver = Objects.requireNonNullElse(furnace.solver(), Training.Solver.LEVENBERG_MARQUARDT);
        if (actual.hasEnough() && clean.hasEnough()) {
            actual.run(solver, order.seed(), progress.part(0.15, 0.8));
            clean.run(solver, order.seed(), progress.part(0.8, 0.95));
        } else {
            withoutNetworks();
        }
        progress.report(0.95, "comparing the methods on later days");
        actual.report("actual", fit);
        clean.report("clean", fit);
        Errors balanceErrors = cleanErrors(balance, early.wall, early.offsetKw, laterClean);
        Contest.report(FurnaceMethod.HEAT_BALANCE.figure("clean", "Later"), balanceErrors, fit);
        Map<FurnaceMethod, Double> scores = new EnumMap<>(FurnaceMethod.class);
        scores.put(FurnaceMethod.HEAT_BALANCE, balanceErrors.meanAbsolute());
        actual.entries.forEach(
                (method, entry) -> scores.put(method, entry.later().meanAbsolute()));
        clean.entries.forEach(
                (method, entry) -> scores.merge(method, entry.later().meanAbsolute(), Double::sum));
        FurnaceMethod method = furnace.method() != null
                ? furnace.method()
                : scores.entrySet().stream()
                        .min(Map.Entry.comparingByValue(Comparator.naturalOrder()))
                        .orElseThrow()
                        .getKey();
        double errorKw = scores.getOrDefault(method, Double.NaN);
        fit.put("laterErrorKw", errorKw);
        fit.values().removeIf(value -> !Double.isFinite(value));
        FurnaceModel model = model(method, whole, actual, clean);
        if (current == null || (furnace.method() != null && !current.method().equals(model.method()))) {
            return new Calibrated<>(model, true, "It is the first model of its kind for this furnace.");
        }
        return judge(model, errorKw, laterErrorKw(current, currentBalance, laterClean));
    }

    private Learned learn(int end) {
        WallCurve curve = WallCurve.learn(balance, blowing, end);
        WallCurve.Parts parts = curve.split(balance, balance.exitC);
        CleanWall clean = CleanWall.find(parts.index(), readings.grid, blows, end);
        int[] rows = Arrays.stream(clean.rows()).filter(balance::holds).toArray();
        Learned learned = at(curve.withCleanIndex(clean.index()), clean, rows);
        Double givenKw = furnace.given().cleanOffsetKw();
        for (int round = 0; givenKw != null && round < 3; round++) {
            double index = learned.wall.cleanIndex();
            double slopeKw = (at(curve.withCleanIndex(index + 0.01), clean, rows).offsetKw - learned.offsetKw) / 0.01;
            learned = at(curve.withCleanIndex(index + (givenKw - learned.offsetKw) / slopeKw), clean, rows);
        }
        return learned;
    }

    private Learned at(WallCurve wall, CleanWall clean, int[] rows) {
        WallCurve.Parts parts = wall.split(balance, balance.exitC);
        double offsetKw = Columns.meanAt(
                clean.rows(),
                row -> balance.status[row] == Status.OK
                        ? parts.absorbedKw(row, wall.cleanIndex()) - parts.absorbedKw(row, parts.index()[row])
                        : Double.NaN);
        return new Learned(wall, clean, rows, offsetKw);
    }

    /** Slag that blowers no longer shift must go on showing as a loss, not become the new clean. */
    private Learned keepingCleanLevel(Learned learned, HeatBalance currentBalance) {
        FurnaceModel current = order.current();
        if (current == null
                || current.fit().getOrDefault(BLOWS, 0.0) < TRUSTED_BLOWS
                || furnace.given().cleanOffsetKw() != null) {
            return learned;
        }
        double[] now = learned.wall.split(balance, balance.exitC).index();
        double[] before =
                current.wall().split(currentBalance, currentBalance.exitC).index();
        double decline = Columns.meanAt(
                learned.clean.rows(),
                row -> now[row]
                        - learned.wall.cleanIndex()
                        - (before[row] - current.wall().cleanIndex()));
        if (decline > NOTED_DECLINE) {
            notes.add(Words.format(
                    "Blows now level off %.0f %% short of the clean wall of the model in service, which is kept as"
                            + " clean. Look for slag that the blowers miss, or for a drifting instrument.",
                    100 * -Math.expm1(-decline)));
        }
        return decline > 0
                ? at(learned.wall.withCleanIndex(learned.wall.cleanIndex() + decline), learned.clean, learned.rows)
                : learned;
    }

    private void describe(Learned learned) {
        fit.put("steadyHours", steadyRows.length / 60.0);
        fit.put(BLOWS, learned.clean.fromBlows() ? learned.clean.windows().size() : 0.0);
        fit.put("exponent", learned.wall.exponent());
        fit.put("cleanOffsetKw", learned.offsetKw);
        if (firing != null) {
            fit.put("firingCorrectionSpreadPct", 100 * Statistics.standardDeviation(balance.corrections));
        }
        learned.clean
                .indexAfter()
                .forEach((sequence, index) -> fit.put(
                        FurnaceModel.CLEANLINESS_AFTER + sequence, Math.exp(index - learned.wall.cleanIndex())));
        if (order.range().length().compareTo(LONGEST) > 0) {
            notes.add("The last " + LONGEST.toDays() + " days of the range were used.");
        }
        if (!learned.clean.fromBlows()) {
            notes.add("No sequence has three recorded blows, so each day's cleanest moments stand for a clean wall."
                    + " Slag that was there throughout does not show.");
        }
        if (!learned.wall.isPlausible()) {
            notes.add("The exit gas temperature does not follow the firing as a furnace's does, so the size of the"
                    + " slagging is uncertain. Check the steam, spray and fuel signals and their units.");
        }
    }

    private void withoutNetworks() {
        String lack = "The networks need steady running after three earlier blows and one later blow, or four days"
                + " of history where no blows are recorded.";
        if (furnace.method() != null && furnace.method() != FurnaceMethod.HEAT_BALANCE) {
            throw Refusal.unusable(
                    "too-little-history", lack + " Send more history, or leave the furnace's method out.");
        }
        notes.add(lack + " None was trained.");
    }

    private FurnaceModel model(FurnaceMethod method, Learned learned, Contest actual, Contest clean) {
        Contest.Entry actualEntry = actual.entries.get(method);
        Contest.Entry cleanEntry = clean.entries.get(method);
        Contest.Entry best = actual.best();
        if (actualEntry == null && best != null && best.later().meanAbsolutePct() <= MOST_STAND_IN_ERROR_PCT) {
            actualEntry = best;
        }
        return new FurnaceModel(
                method.toString(),
                fit,
                notes,
                firing,
                learned.wall,
                learned.offsetKw,
                actualEntry == null ? null : actualEntry.estimator(),
                cleanEntry == null ? null : cleanEntry.estimator());
    }

    /** The wall curve's q_c against (15), the absorption after a blow plus q_c0. */
    private static Errors cleanErrors(HeatBalance balance, WallCurve wall, double offsetKw, int[] rows) {
        WallCurve.Parts parts = wall.split(balance, balance.exitC);
        int[] held = Arrays.stream(rows).filter(balance::holds).toArray();
        return Errors.of(
                Columns.at(held, row -> parts.absorbedKw(row, wall.cleanIndex())),
                Columns.at(held, row -> balance.absorbedKw[row] + offsetKw));
    }

    /** A stored model's error in q_c plus that in q_r, which the heat balance itself does not have. */
    private double laterErrorKw(FurnaceModel model, HeatBalance its, int[] laterClean) {
        Estimator actual = model.actual();
        Estimator clean = model.clean();
        if (actual == null || clean == null) {
            return cleanErrors(its, model.wall(), model.cleanOffsetKw(), laterClean)
                    .meanAbsolute();
        }
        int[] later =
                Arrays.stream(steadyRows).filter(row -> row >= firstLaterRow).toArray();
        return errorKw(actual, its, later, 0) + errorKw(clean, its, laterClean, model.cleanOffsetKw());
    }

    private double errorKw(Estimator estimator, HeatBalance its, int[] rows, double offsetKw) {
        double[][] columns = estimator.columns(readings.inputs(true), its.size());
        return Columns.meanAt(
                rows, row -> Math.abs(estimator.predict(Columns.row(columns, row)) - its.absorbedKw[row] - offsetKw));
    }

    private Calibrated<FurnaceModel> judge(FurnaceModel model, double errorKw, double currentErrorKw) {
        if (Double.isNaN(errorKw)) {
            double servedHours = Objects.requireNonNull(order.current()).fit().getOrDefault("steadyHours", 0.0);
            boolean more = steadyRows.length / 60.0 > servedHours
                    && !order.current().fit().containsKey("laterErrorKw");
            return new Calibrated<>(
                    model,
                    more,
                    "The later days hold no steady running after a blow to test on, so "
                            + (more
                                    ? "this model, from more history, replaces one that was untested too."
                                    : "the model in service stays."));
        }
        if (Double.isNaN(currentErrorKw)) {
            return new Calibrated<>(model, true, "The model in service gives no answer on the later days.");
        }
        boolean better = errorKw < currentErrorKw;
        return new Calibrated<>(
                model,
                better,
                Words.format(
                        "On the same later days its error is %.0f kW and that of the model in service %.0f kW, so %s.",
                        errorKw, currentErrorKw, better ? "it takes over" : "that one stays"));
    }
}
