package dev.fireside.simulator;

import dev.fireside.engine.boiler.Unit;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;

/** A simulated surface with its deposit, its blowers, and the true cost of both. */
final class Fouling {
    private static final double FIRST_RESISTANCE = 0.06;
    private static final double FORGOTTEN_BLOWS = 0.1;

    final SurfacePlan plan;
    boolean followsHabit = true;
    double costKj;

    private final SimulatedSurface surface;
    private final String blowerTag;
    private final Sensor blowerSensor;
    private final SplittableRandom operators;
    private final DoubleConsumer trueCleanliness;
    private final DoubleConsumer trueDuty;
    private final DoubleConsumer trueLoss;
    private double resistance = FIRST_RESISTANCE;
    private double unblownS;
    private double untilHabitS;
    private long blowMinutes;

    Fouling(SurfacePlan plan, Moment rated, Instruments instruments) {
        this.plan = plan;
        surface = plan.maker().make(rated, instruments);
        blowerTag = instruments.tag("BLOWING");
        blowerSensor = instruments.sensor("BLOWING", Unit.PERCENT, Accuracy.EXACT);
        operators = instruments.random("operators");
        trueCleanliness = instruments.truth("cleanliness");
        trueDuty = instruments.truth("dutyKw");
        trueLoss = instruments.truth("lossKw");
        untilHabitS = plan.blowers().intervalS().habit() * operators.nextDouble(0.2, 0.6);
    }

    Map<String, Object> definition() {
        Blowers blowers = plan.blowers();
        Map<String, Object> sequence = Fields.of(
                "id", "all",
                "tag", blowerTag,
                "minDurationS", Math.round(blowers.durationS().least()),
                "maxDurationS", Math.round(blowers.durationS().most()),
                "steamFlowKgPerS", blowers.steamFlowKgPerS(),
                "warmUpSteamKg", blowers.warmUpSteamKg(),
                "steamCostKjPerKg", Blowers.STEAM_COST_KJ_PER_KG);
        Map<String, Object> fields = Fields.of();
        fields.putAll(surface.definition());
        fields.put(
                "blowing",
                Fields.of(
                        "lossToFuelShare", blowers.lossToFuelShare(),
                        "minIntervalS", Math.round(blowers.intervalS().least()),
                        "maxIntervalS", Math.round(blowers.intervalS().most()),
                        "sequences", List.of(sequence)));
        return fields;
    }

    String blowerTag() {
        return blowerTag;
    }

    /** A blow that is already running goes on as it was. */
    void blow(double durationS) {
        if (blowMinutes == 0) {
            blowMinutes = Math.max(1, Math.round(durationS / Moment.STEP_S));
            costKj += plan.blowers().warmUpSteamKg() * Blowers.STEAM_COST_KJ_PER_KG;
            double lateness = operators.nextDouble(0.75, 1.25) + (operators.nextDouble() < FORGOTTEN_BLOWS ? 0.6 : 0);
            untilHabitS = plan.blowers().intervalS().habit() * lateness;
        }
    }

    SimulatedSurface.Duty step(Moment moment) {
        Blowers blowers = plan.blowers();
        if (followsHabit && untilHabitS <= 0) {
            Blowers.Span duration = blowers.durationS();
            double wantedS = duration.habit() * operators.nextDouble(0.7, 1.3);
            blow(Math.max(duration.least(), Math.min(duration.most(), wantedS)));
        }
        boolean blowing = blowMinutes > 0;
        resistance = plan.deposit().next(resistance, moment, blowing, unblownS);
        SimulatedSurface.Duty duty = surface.step(moment, resistance);
        double lossKw = duty.cleanDutyKw() - duty.dutyKw();
        double steamKw = blowing ? blowers.steamFlowKgPerS() * Blowers.STEAM_COST_KJ_PER_KG : 0;
        costKj += Moment.STEP_S * (blowers.lossToFuelShare() * lossKw + steamKw);
        blowerSensor.record(blowing ? 1 : 0);
        trueCleanliness.accept(1 / (1 + resistance));
        trueDuty.accept(duty.dutyKw());
        trueLoss.accept(lossKw);
        untilHabitS -= Moment.STEP_S;
        if (!blowing) {
            unblownS += Moment.STEP_S;
        } else if (--blowMinutes == 0) {
            unblownS = 0;
        }
        return duty;
    }
}
