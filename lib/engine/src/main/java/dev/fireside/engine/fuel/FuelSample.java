package dev.fireside.engine.fuel;

import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A laboratory's report on the fuel burnt from a given time. The other fields are those of {@link Fuel}. */
public record FuelSample(
        Instant time,
        Fuel.@Nullable Kind kind,
        Fuel.@Nullable Basis basis,
        @Nullable Double gcvKjPerKg,
        @Nullable Double ncvKjPerKg,
        @Nullable Double moisturePct,
        @Nullable Double airDriedMoisturePct,
        @Nullable Double ashPct,
        @Nullable Double volatilePct,
        @Nullable Double fixedCarbonPct,
        @Nullable Double brixPct,
        @Nullable Double fibrePct,
        @Nullable Double carbonPct,
        @Nullable Double hydrogenPct,
        @Nullable Double oxygenPct,
        @Nullable Double nitrogenPct,
        @Nullable Double sulphurPct,
        @Nullable Boolean includesMoisture,
        @Nullable Map<FuelGas, Double> compositionVolPct) {

    /** Whether nothing at all was measured. */
    public boolean isBlank() {
        return Stream.of(
                        gcvKjPerKg,
                        ncvKjPerKg,
                        moisturePct,
                        ashPct,
                        volatilePct,
                        fixedCarbonPct,
                        brixPct,
                        fibrePct,
                        carbonPct,
                        hydrogenPct,
                        oxygenPct,
                        nitrogenPct,
                        sulphurPct,
                        compositionVolPct)
                .allMatch(Objects::isNull);
    }

    public Fuel fuel() {
        return new Fuel(
                kind,
                basis,
                carbonPct,
                hydrogenPct,
                oxygenPct,
                nitrogenPct,
                sulphurPct,
                ashPct,
                moisturePct,
                volatilePct,
                fixedCarbonPct,
                brixPct,
                fibrePct,
                gcvKjPerKg,
                ncvKjPerKg,
                airDriedMoisturePct,
                includesMoisture,
                compositionVolPct,
                null);
    }
}
