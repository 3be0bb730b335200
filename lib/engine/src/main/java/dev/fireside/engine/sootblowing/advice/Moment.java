package dev.fireside.engine.sootblowing.advice;

import dev.fireside.engine.sootblowing.deposit.Deposits;
import dev.fireside.engine.sootblowing.deposit.LossLaw;

/** A surface's state at one instant, in the terms of {@link Deposits}. */
public record Moment(long timeMs, double removable, double permanent, double growthFactor, double load) {
    public static Moment of(Deposits deposits, int row, long timeMs) {
        return new Moment(
                timeMs,
                deposits.removable()[row],
                deposits.permanent()[row],
                deposits.growthFactor()[row],
                deposits.load()[row]);
    }

    public Moment withRemovable(double deposit) {
        return new Moment(timeMs, deposit, permanent, growthFactor, load);
    }

    public double cleanliness() {
        return 1 / (1 + permanent + removable);
    }

    /** The part of the loss that blowing could take away. */
    public double removableLossKw(LossLaw loss) {
        return Math.max(0, loss.lossKw(permanent + removable, load) - loss.lossKw(permanent, load));
    }
}
