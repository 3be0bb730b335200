package dev.fireside.engine.characteristic;

import dev.fireside.engine.efficiency.Warning;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fuel that a load plan needs. Standard coal counts every fuel; {@code fuelT} is the main fuel as it is delivered.
 * Bands hold 95 %.
 */
public record Forecast(
        Instant from,
        Instant to,
        Basis basis,
        double ncvKjPerKg,
        Amount standardCoal,
        Amount fuel,
        @Nullable Stock stock,
        List<Warning> warnings,
        List<String> notes,
        Days days) {

    /** A mass over the whole plan. */
    public record Amount(double totalT, double lowerT, double upperT) {}

    /**
     * How long the stock lasts from the plan's start.
     *
     * @param outlastsPlan whether the days are counted on past the plan's end, at its mean rate
     */
    public record Stock(
            double stockT, double daysLeft, double leastDaysLeft, double mostDaysLeft, boolean outlastsPlan) {}

    /**
     * One row for each day in the boiler's time zone.
     *
     * @param time the start of the day
     * @param hours how much of the day the plan covers
     * @param hoursOutsideRange running at loads that the characteristic has not seen
     */
    public record Days(
            Instant[] time,
            double[] hours,
            double[] meanLoad,
            double[] hoursOutsideRange,
            double[] standardCoalT,
            double[] standardCoalLowerT,
            double[] standardCoalUpperT,
            double[] fuelT,
            double[] fuelLowerT,
            double[] fuelUpperT,
            double[] stockLeftT) {}
}
