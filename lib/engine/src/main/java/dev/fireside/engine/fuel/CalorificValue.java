package dev.fireside.engine.fuel;

import dev.fireside.engine.Refusal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fuel's calorific values as received, at 25 °C.
 *
 * @param gcvUncertaintyPct at 95 % confidence, in per cent of the GCV
 * @param estimates by every formula that applies, whether or not a value is measured
 */
public record CalorificValue(
        double gcvKjPerKg,
        double ncvKjPerKg,
        CalorificMethod method,
        double gcvUncertaintyPct,
        double gcvDryKjPerKg,
        double gcvDryAshFreeKjPerKg,
        List<Estimate> estimates,
        Analysis asReceived) {

    /** One formula's answer. */
    public record Estimate(CalorificMethod method, double gcvKjPerKg, double ncvKjPerKg, double gcvUncertaintyPct) {}

    /** A measured value wins over any method. */
    public static CalorificValue of(Fuel fuel, @Nullable CalorificMethod method) {
        Analysis analysis = fuel.analysis(null, method);
        Fuel unmeasured = fuel.with(fuel.volatilePct(), null, null);
        List<Estimate> estimates = new ArrayList<>();
        for (CalorificMethod formula : CalorificMethod.values()) {
            Analysis estimate = estimate(unmeasured, formula);
            if (estimate != null) {
                estimates.add(new Estimate(
                        formula, estimate.gcvKjPerKg(), estimate.ncvKjPerKg(), estimate.gcvUncertaintyPct()));
            }
        }
        return new CalorificValue(
                analysis.gcvKjPerKg(),
                analysis.ncvKjPerKg(),
                analysis.method(),
                analysis.gcvUncertaintyPct(),
                100 * analysis.gcvKjPerKg() / (100 - analysis.moisturePct()),
                100 * analysis.gcvKjPerKg() / analysis.combustiblePct(),
                List.copyOf(estimates),
                analysis);
    }

    private static @Nullable Analysis estimate(Fuel fuel, CalorificMethod formula) {
        try {
            return fuel.analysis(null, formula);
        } catch (Refusal doesNotApply) {
            return null;
        }
    }
}
