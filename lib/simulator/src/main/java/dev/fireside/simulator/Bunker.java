package dev.fireside.simulator;

import dev.fireside.engine.combustion.Combustion;
import dev.fireside.engine.fuel.Analysis;
import dev.fireside.engine.fuel.Fuel;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/** The fuel as fired. Deliveries differ in ash, moisture and stickiness, and each works through the bunker in hours. */
final class Bunker {
    private static final double TURNOVER_PER_HOUR = 0.25;

    private final Fuel.Kind kind;
    private final Analysis usual;
    private final SplittableRandom deliveries;
    private final SplittableRandom laboratory;
    /** Ash and moisture over their usual values, and stickiness. */
    private final double[] fired = {1, 1, 1};

    private final double[] delivered = {1, 1, 1};
    private int hoursToDelivery;
    private Analysis analysis;
    private Combustion combustion;

    Bunker(Fuel fuel, Instruments instruments) {
        kind = Objects.requireNonNull(fuel.kind());
        usual = fuel.analysis();
        deliveries = instruments.random("deliveries");
        laboratory = instruments.random("laboratory");
        analysis = usual;
        combustion = Combustion.of(usual);
    }

    void advanceAnHour() {
        if (hoursToDelivery-- == 0) {
            hoursToDelivery = deliveries.nextInt(36, 132);
            delivered[0] = deliveries.nextDouble(0.86, 1.14);
            delivered[1] = deliveries.nextDouble(0.95, 1.05);
            delivered[2] = Math.pow(delivered[0], 3) * deliveries.nextDouble(0.6, 1.4);
        }
        for (int i = 0; i < fired.length; i++) {
            fired[i] += TURNOVER_PER_HOUR * (delivered[i] - fired[i]);
        }
        analysis =
                with(usual.ashPct() * fired[0], usual.moisturePct() * fired[1]).analysis();
        combustion = Combustion.of(analysis);
    }

    Analysis analysis() {
        return analysis;
    }

    Combustion combustion() {
        return combustion;
    }

    double stickiness() {
        return fired[2];
    }

    /** The present fuel as a laboratory would report it, with its scatter. */
    Map<String, Object> sample() {
        Analysis found = with(
                        analysis.ashPct() * (1 + 0.006 * laboratory.nextGaussian()),
                        analysis.moisturePct() * (1 + 0.004 * laboratory.nextGaussian()))
                .analysis();
        return fields(kind, found);
    }

    static Map<String, Object> fields(Fuel.Kind kind, Analysis fuel) {
        Map<String, Object> fields = Fields.of(
                "kind", kind.toString(),
                "carbonPct", Fields.hundredths(fuel.carbonPct()),
                "hydrogenPct", Fields.hundredths(fuel.hydrogenPct()),
                "oxygenPct", Fields.hundredths(fuel.oxygenPct()),
                "nitrogenPct", Fields.hundredths(fuel.nitrogenPct()),
                "sulphurPct", Fields.hundredths(fuel.sulphurPct()),
                "ashPct", Fields.hundredths(fuel.ashPct()),
                "moisturePct", Fields.hundredths(fuel.moisturePct()),
                "gcvKjPerKg", Math.round(fuel.gcvKjPerKg()));
        if (!Double.isNaN(fuel.volatilePct())) {
            fields.put("volatilePct", Fields.hundredths(fuel.volatilePct()));
        }
        return fields;
    }

    /** The usual combustible matter, diluted by other amounts of ash and moisture. */
    private Fuel with(double ashPct, double moisturePct) {
        double share = (100 - ashPct - moisturePct) / (100 - usual.ashPct() - usual.moisturePct());
        return Fuel.ultimate(
                        kind,
                        share * usual.carbonPct(),
                        share * usual.hydrogenPct(),
                        share * usual.oxygenPct(),
                        share * usual.nitrogenPct(),
                        share * usual.sulphurPct(),
                        ashPct,
                        moisturePct)
                .with(
                        Double.isNaN(usual.volatilePct()) ? null : share * usual.volatilePct(),
                        share * usual.gcvKjPerKg(),
                        null);
    }
}
