package dev.fireside.simulator;

import dev.fireside.engine.boiler.Unit;
import java.util.Map;
import java.util.SplittableRandom;

/** One simulated instrument, with its errors and its occasional faults. */
public final class Sensor {
    private static final double DRIFT_MEMORY_S = 3 * 3600;
    private static final double MINUTES_PER_DAY = 1440;
    private static final double DROPOUTS_PER_DAY = 0.04;
    private static final double SPIKES_PER_DAY = 0.1;
    private static final double FREEZES_PER_DAY = 0.008;

    private final String tag;
    private final Unit unit;
    private final Accuracy accuracy;
    private final boolean faulty;
    private final Recording.Column column;
    private final SplittableRandom random;
    private final double bias;
    private final Drift drift;
    private int faultMinutes;
    private double faultReading;

    Sensor(String tag, Unit unit, Accuracy accuracy, boolean faulty, Recording.Column column, SplittableRandom random) {
        this.tag = tag;
        this.unit = unit;
        this.accuracy = accuracy;
        this.faulty = faulty;
        this.column = column;
        this.random = random;
        bias = accuracy.bias() * random.nextGaussian();
        drift = new Drift(random, accuracy.drift(), DRIFT_MEMORY_S);
    }

    /** The entry that names this sensor in a definition. */
    public Map<String, Object> signal() {
        return Fields.of("tag", tag, "unit", unit.toString());
    }

    /** Records this minute's reading of a true value, which is in the engine's unit. */
    public void record(double value) {
        double error = bias + drift.next() + accuracy.noise() * random.nextGaussian();
        double reading = unit.fromEngine(accuracy.relative() ? value * (1 + error) : value + error);
        if (faulty && faultMinutes == 0) {
            mayFail(reading);
        }
        column.add(faultMinutes > 0 ? faultReading : reading);
        faultMinutes = Math.max(0, faultMinutes - 1);
    }

    private void mayFail(double reading) {
        double chance = random.nextDouble() * MINUTES_PER_DAY;
        if (chance < DROPOUTS_PER_DAY) {
            faultMinutes = random.nextInt(2, 30);
            faultReading = Double.NaN;
        } else if (chance < DROPOUTS_PER_DAY + SPIKES_PER_DAY) {
            faultMinutes = 1;
            faultReading = random.nextBoolean() ? 32_767 : reading * random.nextDouble(1.6, 2.4);
        } else if (chance < DROPOUTS_PER_DAY + SPIKES_PER_DAY + FREEZES_PER_DAY) {
            faultMinutes = random.nextInt(40, 200);
            faultReading = reading;
        }
    }
}
