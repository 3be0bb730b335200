package dev.fireside.simulator;

import dev.fireside.engine.boiler.Unit;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/**
 * Hands out the sensors and random drifts of one part of a boiler. Each has a random stream of its own, so that load,
 * fuel and errors are the same however the soot is blown.
 */
public final class Instruments {
    private final String part;
    private final long seed;
    private final boolean faulty;
    private final Recording readings;
    private final Recording truth;

    Instruments(String part, long seed, boolean faulty, Recording readings, Recording truth) {
        this.part = part;
        this.seed = seed;
        this.faulty = faulty;
        this.readings = readings;
        this.truth = truth;
    }

    /** The tag of a name: {@code GAS_IN} of {@code aph-a} is {@code APH_A.GAS_IN}. */
    public String tag(String name) {
        return part.toUpperCase(Locale.ROOT).replace('-', '_') + "." + name;
    }

    /** An exact sensor never fails. */
    public Sensor sensor(String name, Unit unit, Accuracy accuracy) {
        boolean fails = faulty && !accuracy.equals(Accuracy.EXACT);
        return new Sensor(tag(name), unit, accuracy, fails, readings.column(tag(name)), random(name));
    }

    /** Keeps a true value, to be given once a minute, for {@link Simulation#truth}. */
    public DoubleConsumer truth(String name) {
        return truth.column(part + "." + name)::add;
    }

    public Drift drift(String name, double spread, double memoryS) {
        return new Drift(random("drift " + name), spread, memoryS);
    }

    SplittableRandom random(String name) {
        return new SplittableRandom(
                        new SplittableRandom(seed).nextLong() + tag(name).hashCode())
                .split();
    }
}
