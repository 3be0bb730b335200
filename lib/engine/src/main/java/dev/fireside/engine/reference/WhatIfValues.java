package dev.fireside.engine.reference;

import dev.fireside.engine.Require;
import org.jspecify.annotations.Nullable;

/** The values to try. Those left out stay as they were, or follow the oxygen and the leakage. */
public record WhatIfValues(
        @Nullable Double oxygenDryPct,
        @Nullable Double exhaustTemperatureC,
        @Nullable Double flyAshCarbonPct,
        @Nullable Double carbonMonoxideDryPct,
        @Nullable Double leakagePct,
        @Nullable Double superheaterSprayKgPerS,
        @Nullable Double reheaterSprayKgPerS,
        @Nullable Double mainSteamTemperatureC,
        @Nullable Double reheatTemperatureC) {

    public WhatIfValues {
        Require.between("oxygenDryPct", oxygenDryPct, 0.5, 14);
        Require.between("exhaustTemperatureC", exhaustTemperatureC, 60, 450);
        Require.between("flyAshCarbonPct", flyAshCarbonPct, 0, 70);
        Require.between("carbonMonoxideDryPct", carbonMonoxideDryPct, 0, 3);
        Require.between("leakagePct", leakagePct, 0, 50);
        Require.between("superheaterSprayKgPerS", superheaterSprayKgPerS, 0, 300);
        Require.between("reheaterSprayKgPerS", reheaterSprayKgPerS, 0, 300);
        Require.between("mainSteamTemperatureC", mainSteamTemperatureC, 150, 650);
        Require.between("reheatTemperatureC", reheatTemperatureC, 150, 650);
    }

    Values values() {
        return Values.of(parameter -> {
            Double value = given(parameter);
            return value == null ? Double.NaN : value;
        });
    }

    private @Nullable Double given(Parameter parameter) {
        return switch (parameter) {
            case OXYGEN_DRY_PCT -> oxygenDryPct;
            case EXHAUST_TEMPERATURE_C -> exhaustTemperatureC;
            case FLY_ASH_CARBON_PCT -> flyAshCarbonPct;
            case CARBON_MONOXIDE_DRY_PCT -> carbonMonoxideDryPct;
            case LEAKAGE_PCT -> leakagePct;
            case SUPERHEATER_SPRAY_KG_PER_S -> superheaterSprayKgPerS;
            case REHEATER_SPRAY_KG_PER_S -> reheaterSprayKgPerS;
            case MAIN_STEAM_TEMPERATURE_C -> mainSteamTemperatureC;
            case REHEAT_TEMPERATURE_C -> reheatTemperatureC;
        };
    }
}
