package dev.fireside.engine.characteristic;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Require;
import dev.fireside.engine.Words;
import dev.fireside.engine.boiler.Unit;
import dev.fireside.engine.series.TimeRange;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a characteristic is to be made. Every part is optional.
 *
 * @param loadUnit of posted points
 * @param fuelUnit of posted points: a mass flow, or a power for heat input
 * @param heatRateKjPerKwh the fuel heat behind the auxiliaries' power
 */
public record FitOptions(
        @Nullable PointSource source,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable FitMethod method,
        @Nullable LoadKind against,
        @Nullable Boolean net,
        @Nullable Unit loadUnit,
        @Nullable Unit fuelUnit,
        @Nullable Double ncvKjPerKg,
        @Nullable Double supportNcvKjPerKg,
        @Nullable Double heatRateKjPerKwh) {

    public static final FitOptions USUAL = over(null, null, null);

    public FitOptions {
        requireCalorificValue("ncvKjPerKg", ncvKjPerKg);
        requireCalorificValue("supportNcvKjPerKg", supportNcvKjPerKg);
        Require.between("heatRateKjPerKwh", heatRateKjPerKwh, 3600, 100_000);
        if (fuelUnit != null
                && fuelUnit.dimension() != Unit.Dimension.MASS_FLOW
                && fuelUnit.dimension() != Unit.Dimension.POWER) {
            throw Refusal.unusable(
                            "wrong-unit",
                            Words.quote(fuelUnit.toString())
                                    + " does not measure fuel. Use a mass flow such as t/h, or MW of heat input.")
                    .field("fuelUnit");
        }
    }

    /** The usual options, for a period and a kind of load. */
    public static FitOptions over(@Nullable Instant from, @Nullable Instant to, @Nullable LoadKind against) {
        return new FitOptions(null, from, to, null, against, null, null, null, null, null, null);
    }

    /** These options, on the basis of a characteristic that the result is to be compared with. */
    public FitOptions like(@Nullable Characteristic other) {
        if (other == null) {
            return this;
        }
        Basis basis = other.observations().basis();
        return new FitOptions(
                source,
                from,
                to,
                method,
                against != null ? against : basis.against(),
                Objects.requireNonNullElse(net, basis.net()),
                loadUnit,
                fuelUnit,
                ncvKjPerKg,
                supportNcvKjPerKg,
                heatRateKjPerKwh);
    }

    static void requireCalorificValue(String field, @Nullable Double kjPerKg) {
        Require.between(field, kjPerKg, 1000, 125_000);
    }

    void requireNoUnits() {
        if (loadUnit != null || fuelUnit != null) {
            throw Refusal.unusable(
                            "no-points", "This is the unit of points that are sent, and there are none. Leave it out.")
                    .field(loadUnit != null ? "loadUnit" : "fuelUnit");
        }
    }

    boolean isNet() {
        return Boolean.TRUE.equals(net);
    }

    TimeRange range() {
        return new TimeRange(
                Objects.requireNonNullElse(from, TimeRange.ALL.from()),
                Objects.requireNonNullElse(to, TimeRange.ALL.to()));
    }
}
