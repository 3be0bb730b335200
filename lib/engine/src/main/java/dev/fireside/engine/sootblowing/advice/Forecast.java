package dev.fireside.engine.sootblowing.advice;

import dev.fireside.engine.sootblowing.deposit.DepositLaw;
import dev.fireside.engine.sootblowing.deposit.DepositModel;

/** The load and the growth expected in each coming step. The fuel's effect fades towards the mean. */
final class Forecast {
    private final DepositModel model;
    private final Moment now;
    private final double stepS;
    private final double[] loads;
    private final double[] growthFactors;

    Forecast(DepositModel model, Moment now, double stepS, int steps) {
        this.model = model;
        this.now = now;
        this.stepS = stepS;
        loads = model.pattern().forecast(now.timeMs(), now.load(), stepS, steps);
        growthFactors = new double[steps];
        double fading = Math.exp(-stepS / DepositLaw.FUEL_MEMORY_S);
        double departure = now.growthFactor() - 1;
        for (int step = 0; step < steps; step++) {
            growthFactors[step] = 1 + departure;
            departure *= fading;
        }
    }

    double load(int step) {
        return loads[step];
    }

    double cleanGrowth(int step) {
        return model.law().cleanRate(growthFactors[step], loads[step]) * stepS;
    }

    /** The state at the end of a step, from the state at its start. */
    Moment after(int step, Moment start) {
        return new Moment(
                now.timeMs() + Math.round((step + 1) * stepS * 1000),
                model.law().grown(start.removable(), cleanGrowth(step)),
                now.permanent(),
                growthFactors[step],
                loads[step]);
    }

    /** The state at the end of the last step, with no blow. */
    Moment end() {
        Moment moment = now;
        for (int step = 0; step < loads.length; step++) {
            moment = after(step, moment);
        }
        return moment;
    }

    /** The heat that removable deposit costs over all the steps, with no blow. */
    double lostKj() {
        Moment moment = now;
        double lostKj = 0;
        for (int step = 0; step < loads.length; step++) {
            Moment next = after(step, moment);
            lostKj += stepS
                    * next.withRemovable((moment.removable() + next.removable()) / 2)
                            .removableLossKw(model.loss());
            moment = next;
        }
        return lostKj;
    }
}
