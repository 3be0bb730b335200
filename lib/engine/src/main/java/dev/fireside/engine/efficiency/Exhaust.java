package dev.fireside.engine.efficiency;

import static dev.fireside.engine.efficiency.Sources.at;

import dev.fireside.engine.Words;
import dev.fireside.engine.airpreheater.AirPreheater;
import dev.fireside.engine.airpreheater.AirPreheaterSignal;
import dev.fireside.engine.boiler.Boiler;
import dev.fireside.engine.boiler.BoilerSignal;
import dev.fireside.engine.boiler.Signal;
import dev.fireside.engine.boiler.Unit;
import dev.fireside.engine.combustion.Combustion;
import dev.fireside.engine.quality.Readings;
import dev.fireside.engine.quality.Trace;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One path by which gas leaves the boiler: an air preheater or, where there is none, the whole. */
final class Exhaust {
    private static final double USUAL_LEAKAGE_PCT = 6;
    private static final double USUAL_PRIMARY_AIR_SHARE = 0.25;
    private static final AirPreheater.Design NO_DESIGN = new AirPreheater.Design(null, null, null, null, null);

    private record Probe(Trace trace, boolean wet) {
        static @Nullable Probe of(@Nullable Trace trace, @Nullable Signal signal) {
            return trace == null || signal == null ? null : new Probe(trace, signal.unit() == Unit.PERCENT_WET);
        }
    }

    private final double share;
    private final double leakagePct;
    private final double primaryShare;
    private final @Nullable Trace gasTemperature;
    private final @Nullable Trace primaryAir;
    private final @Nullable Trace mainAir;
    private final @Nullable Probe inlet;
    private final @Nullable Probe outlet;

    private Exhaust(AirPreheater heater, int count, Readings readings, Sources sources) {
        AirPreheater.Design design = Objects.requireNonNullElse(heater.design(), NO_DESIGN);
        Map<AirPreheaterSignal, Signal> own = heater.signals();
        Map<BoilerSignal, Signal> shared = readings.plant().boiler().signals();
        share = Ash.or(design.gasShare(), 1.0 / count);
        leakagePct = Ash.or(design.leakagePct(), USUAL_LEAKAGE_PCT);
        primaryShare = Ash.or(design.primaryAirShare(), USUAL_PRIMARY_AIR_SHARE);
        gasTemperature = sources.need(
                first(
                        readings.of(BoilerSignal.FLUE_GAS_TEMPERATURE),
                        readings.of(own, AirPreheaterSignal.GAS_OUTLET_TEMPERATURE)),
                BoilerSignal.FLUE_GAS_TEMPERATURE);
        inlet = Probe.of(readings.of(own, AirPreheaterSignal.INLET_OXYGEN), own.get(AirPreheaterSignal.INLET_OXYGEN));
        outlet = first(
                Probe.of(readings.of(BoilerSignal.FLUE_GAS_OXYGEN), shared.get(BoilerSignal.FLUE_GAS_OXYGEN)),
                Probe.of(
                        readings.of(own, AirPreheaterSignal.OUTLET_OXYGEN), own.get(AirPreheaterSignal.OUTLET_OXYGEN)));
        Probe oxygen = first(outlet, inlet);
        sources.need(oxygen == null ? null : oxygen.trace(), BoilerSignal.FLUE_GAS_OXYGEN);
        primaryAir = sources.use(readings.of(own, AirPreheaterSignal.PRIMARY_AIR_INLET_TEMPERATURE));
        Trace entering = first(
                first(
                        readings.of(own, AirPreheaterSignal.AIR_INLET_TEMPERATURE),
                        readings.of(own, AirPreheaterSignal.SECONDARY_AIR_INLET_TEMPERATURE)),
                primaryAir);
        mainAir = sources.use(first(entering, readings.of(BoilerSignal.AMBIENT_TEMPERATURE)));
        if (!shared.containsKey(BoilerSignal.FLUE_GAS_TEMPERATURE)) {
            sources.assume(
                    "The flue gas's temperature is that at the air preheaters' outlets, by their share of the gas.");
        }
        if (entering != null) {
            sources.assume("Losses count from the temperature of the air that enters the air preheaters.");
        }
        if (outlet == null) {
            sources.assume(
                    Words.format(
                            "There is no oxygen reading after the air preheater, so its leakage is taken as %s %% of"
                                    + " the gas (design.leakagePct).",
                            Words.number(leakagePct)),
                    Input.OXYGEN_POINTS);
        }
    }

    /** Heaters whose gas outlet is measured; or all of them, where the boiler has its own flue gas temperature. */
    static List<Exhaust> of(Readings readings, Sources sources) {
        Boiler boiler = readings.plant().boiler();
        List<AirPreheater> heaters = boiler.surfaces().values().stream()
                .filter(AirPreheater.class::isInstance)
                .map(AirPreheater.class::cast)
                .filter(heater -> heater.signals().containsKey(AirPreheaterSignal.GAS_OUTLET_TEMPERATURE)
                        || boiler.signals().containsKey(BoilerSignal.FLUE_GAS_TEMPERATURE))
                .toList();
        return heaters.isEmpty()
                ? List.of(new Exhaust(new AirPreheater(Map.of(), null, null), 1, readings, sources))
                : heaters.stream()
                        .map(heater -> new Exhaust(heater, heaters.size(), readings, sources))
                        .toList();
    }

    double share() {
        return share;
    }

    boolean measuresAir() {
        return mainAir != null;
    }

    double gasTemperatureC(int row) {
        return at(gasTemperature, row);
    }

    double airTemperatureC(int row, double otherwise) {
        double main = at(mainAir, row, otherwise);
        return main + primaryShare * (at(primaryAir, row, main) - main);
    }

    /** Before the heater, where that is measured, and otherwise after it. */
    double analyserAirRatio(int row, Combustion combustion, double monoxidePct) {
        return airRatio(first(inlet, outlet), row, combustion, monoxidePct);
    }

    double outletAirRatio(int row, Combustion combustion, double monoxidePct) {
        if (outlet != null) {
            return airRatio(outlet, row, combustion, monoxidePct);
        }
        double entering = airRatio(inlet, row, combustion, monoxidePct);
        return entering + leakagePct / 100 * combustion.flueGasKg(entering) / combustion.airKg(1);
    }

    private static double airRatio(@Nullable Probe probe, int row, Combustion combustion, double monoxidePct) {
        return probe == null
                ? Double.NaN
                : combustion.airRatioFromOxygen(at(probe.trace(), row), probe.wet(), monoxidePct);
    }

    static <T> @Nullable T first(@Nullable T preferred, @Nullable T other) {
        return preferred == null ? other : preferred;
    }
}
