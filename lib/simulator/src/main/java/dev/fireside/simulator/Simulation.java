package dev.fireside.simulator;

import dev.fireside.engine.boiler.Boiler;
import dev.fireside.engine.boiler.Plant;
import dev.fireside.engine.fuel.Fuel;
import dev.fireside.engine.fuel.FuelTimeline;
import dev.fireside.engine.series.History;
import dev.fireside.engine.series.Series;
import dev.fireside.engine.series.TimeRange;
import dev.fireside.formats.json.Json;
import dev.fireside.simulator.SimulatedSurface.Duty;
import dev.fireside.simulator.SimulatedSurface.Exhaust;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A simulated boiler running minute by minute. The seed fixes its load, weather, fuel and instrument errors, whatever
 * is done about its soot. An instance belongs to one thread.
 */
public final class Simulation {
    /** The part that {@link #truth} knows the boiler as a whole by. */
    public static final String UNIT = "unit";

    private static final long HOUR_S = 3600;
    private static final long DAY_S = 86_400;
    private static final long BETWEEN_TESTS_S = 2 * DAY_S;
    private static final double GAS_KJ_PER_KG_K = 1.06;

    private final SimulatedBoiler boiler;
    private final Instant start;
    private final Recording readings;
    private final Recording truth;
    private final Dispatch dispatch;
    private final Bunker bunker;
    private final Firebox firebox;
    private final Laboratory laboratory;
    private final Map<String, Fouling> surfaces = new LinkedHashMap<>();
    private final Map<Instant, Map<String, Object>> samples = new TreeMap<>();
    private long ageS;
    private Moment moment;
    private Exhaust exhaust;

    /** The first reading is at {@code from}, less any seconds. Operators blow by habit until told otherwise. */
    public Simulation(SimulatedBoiler boiler, long seed, Instant from) {
        this.boiler = boiler;
        start = from.truncatedTo(ChronoUnit.MINUTES);
        readings = new Recording(start);
        truth = new Recording(start);
        Instruments unit = new Instruments(UNIT, seed, boiler.faulty(), readings, truth);
        dispatch = new Dispatch(unit, boiler.meanAmbientC());
        bunker = new Bunker(boiler.fuel(), unit);
        firebox = new Firebox(boiler.cycle(), boiler.fuel(), bunker, unit);
        laboratory = new Laboratory(firebox, unit);
        moment = firebox.rated(boiler.meanAmbientC());
        exhaust = Firebox.usualExhaust(1, moment.ambientC(), moment.airRatio());
        for (SurfacePlan plan : boiler.surfaces()) {
            Instruments instruments = new Instruments(plan.id(), seed, boiler.faulty(), readings, truth);
            surfaces.put(plan.id(), new Fouling(plan, moment, instruments));
        }
    }

    /** The time of the next reading; every earlier one has been recorded. */
    public Instant now() {
        return start.plusSeconds(ageS);
    }

    public Simulation run(Duration length) {
        return runUntil(now().plus(length));
    }

    /** Records every minute before {@code end}. */
    public Simulation runUntil(Instant end) {
        while (now().isBefore(end)) {
            step();
        }
        return this;
    }

    /** Runs every minute before {@code end} and keeps no record, not even of what went before. */
    public void skipUntil(Instant end) {
        while (now().isBefore(end)) {
            step();
            forget();
        }
    }

    private void step() {
        if (ageS % HOUR_S == 0) {
            bunker.advanceAnHour();
        }
        if (ageS % DAY_S == 0) {
            samples.put(now(), bunker.sample());
        }
        double hourOfDay = Math.floorMod(now().getEpochSecond(), DAY_S) / (double) HOUR_S;
        moment = firebox.next(
                (double) ageS, dispatch.nextLoadShare(hourOfDay), dispatch.nextAmbientC(hourOfDay), exhaust);
        List<Exhaust> exhausts = new ArrayList<>();
        double spilledKw = 0;
        for (Fouling surface : surfaces.values()) {
            Duty duty = surface.step(moment);
            if (duty.exhaust() == null) {
                spilledKw += surface.plan.blowers().lossToFuelShare() * (duty.cleanDutyKw() - duty.dutyKw());
            } else {
                exhausts.add(duty.exhaust());
            }
        }
        if (exhausts.isEmpty()) {
            exhausts.add(Firebox.usualExhaust(moment.loadShare(), moment.ambientC(), moment.airRatio()));
        }
        exhaust = mixed(exhausts, spilledKw / (GAS_KJ_PER_KG_K * moment.gasKgPerS()));
        firebox.record(moment, exhaust);
        if (ageS % BETWEEN_TESTS_S == DAY_S) {
            laboratory.testEfficiency(now(), moment, exhaust);
        }
        ageS += Moment.STEP_S;
    }

    /** The heaters' exhausts in equal parts, warmed by the heat that fouling further upstream let pass. */
    private static Exhaust mixed(List<Exhaust> exhausts, double warmerK) {
        double gasC = 0;
        double airRatio = 0;
        double hotAirC = 0;
        for (Exhaust each : exhausts) {
            gasC += each.gasC() / exhausts.size();
            airRatio += each.airRatio() / exhausts.size();
            hotAirC += each.hotAirC() / exhausts.size();
        }
        return new Exhaust(gasC + warmerK, airRatio, hotAirC);
    }

    /** Starts a blow with the next reading, unless one is running. The plant's limits are not enforced. */
    public void blow(String surface, double durationS) {
        surface(surface).blow(durationS);
    }

    /** Whether operators blow a surface by habit; if not, only {@link #blow} does. */
    public void followHabit(String surface, boolean follow) {
        surface(surface).followsHabit = follow;
    }

    public List<String> surfaces() {
        return List.copyOf(surfaces.keySet());
    }

    /** The tag that is 1 while a surface is being blown. */
    public String blowerTag(String surface) {
        return surface(surface).blowerTag();
    }

    /** The fuel heat that a surface's fouling and blowing have truly cost since the start. */
    public double costKj(String surface) {
        return surface(surface).costKj;
    }

    /**
     * A true value at every recorded minute. A surface has {@code cleanliness}, {@code dutyKw} and {@code lossKw}, an air
     * preheater also {@code leakagePct}; {@link #UNIT} has {@code efficiencyPct} (on net calorific value), {@code
     * fuelFlowKgPerS} and {@code loadShare}.
     */
    public Series truth(String part, String name, TimeRange range) {
        return truth.read(part + "." + name, range);
    }

    /** The readings, as they grow. */
    public History history() {
        return readings;
    }

    /** The readings in a range that stand at a multiple of {@code step}, as wide CSV. */
    public String csv(TimeRange range, Duration step) {
        return readings.csv(range, step.toMillis());
    }

    /** The readings in InfluxDB's line protocol, timed in milliseconds. */
    public String lines() {
        return readings.lines();
    }

    /** Drops the readings, true values, fuel samples and tests so far, so that a long run needs no more memory. */
    public void forget() {
        readings.forget();
        truth.forget();
        samples.clear();
        laboratory.forget();
    }

    /** The boiler's definition, as JSON. */
    public String definition() {
        SteamCycle cycle = boiler.cycle();
        Map<String, Object> rated = Fields.of("steamFlowKgPerS", cycle.steamKgPerS());
        if (cycle.loadMw() > 0) {
            rated.put("loadMw", cycle.loadMw());
        }
        Map<String, Object> defined = Fields.of();
        surfaces.forEach((id, surface) -> defined.put(id, surface.definition()));
        Map<String, Object> fields = Fields.of(
                "name",
                boiler.name(),
                "timeZone",
                "UTC",
                "simulated",
                true,
                "rated",
                rated,
                "fuel",
                Bunker.fields(
                        Objects.requireNonNull(boiler.fuel().kind()),
                        boiler.fuel().analysis()),
                "signals",
                firebox.signals(),
                "surfaces",
                defined);
        fields.putAll(boiler.settings());
        return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(fields);
    }

    /** The daily laboratory analyses so far, as the API takes them. */
    public List<Map<String, Object>> fuelSamples() {
        List<Map<String, Object>> timed = new ArrayList<>();
        samples.forEach((time, sample) -> {
            Map<String, Object> fields = Fields.of("time", time.toString());
            fields.putAll(sample);
            timed.add(fields);
        });
        return timed;
    }

    /** The efficiency tests so far, one every other day, as the API takes them. */
    public List<Map<String, Object>> efficiencyTests() {
        return laboratory.efficiencyTests();
    }

    /** The plant as the engine takes it: its history goes on growing, its fuel samples are those so far. */
    public Plant plant() {
        Boiler defined = Json.read(definition(), Boiler.class);
        Map<Long, Fuel> byTimeMs = new TreeMap<>();
        samples.forEach((time, sample) -> byTimeMs.put(time.toEpochMilli(), Json.read(Json.write(sample), Fuel.class)));
        return new Plant(defined, readings, FuelTimeline.of(defined.fuel(), byTimeMs));
    }

    private Fouling surface(String id) {
        return Objects.requireNonNull(surfaces.get(id), () -> "The simulated boiler has no surface " + id);
    }
}
