package dev.fireside.engine.reference;

import dev.fireside.engine.Require;
import dev.fireside.engine.boiler.Boiler;
import dev.fireside.engine.boiler.BoilerSignal;
import dev.fireside.engine.boiler.Rating;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The per cent more fuel that a unit burns for the same output, for deviations that cost outside the boiler's own
 * efficiency: in the turbine or, for leakage, in the fans.
 *
 * @param mainSteamPctPerK for each kelvin too cold, as is {@code reheatPctPerK}
 * @param superheaterSprayPctPerPct for each per cent of the main steam's flow, as is {@code reheaterSprayPctPerPct}
 */
public record Sensitivities(
        @Nullable Double mainSteamPctPerK,
        @Nullable Double reheatPctPerK,
        @Nullable Double superheaterSprayPctPerPct,
        @Nullable Double reheaterSprayPctPerPct,
        @Nullable Double leakagePctPerPct) {

    public Sensitivities {
        Require.between("mainSteamPctPerK", mainSteamPctPerK, 0, 0.3);
        Require.between("reheatPctPerK", reheatPctPerK, 0, 0.3);
        Require.between("superheaterSprayPctPerPct", superheaterSprayPctPerPct, 0, 1);
        Require.between("reheaterSprayPctPerPct", reheaterSprayPctPerPct, 0, 1);
        Require.between("leakagePctPerPct", leakagePctPerPct, 0, 1);
    }

    /**
     * Per cent more fuel for a rise of one in a parameter. The usual values are a condensing turbine's, so a boiler that
     * is not known to make power gets NaN for those that its definition leaves out.
     */
    static double perUnit(Boiler boiler, Parameter parameter, double steamFlowKgPerS) {
        Sensitivities given = Objects.requireNonNullElse(
                ReferenceSettings.of(boiler).sensitivities(), new Sensitivities(null, null, null, null, null));
        Rating rated = boiler.rated();
        boolean power = boiler.signals().containsKey(BoilerSignal.LOAD) || (rated != null && rated.loadMw() != null);
        double usual = power ? 1 : Double.NaN;
        double perSpray = 100 / steamFlowKgPerS;
        return switch (parameter) {
            case MAIN_STEAM_TEMPERATURE_C -> -Objects.requireNonNullElse(given.mainSteamPctPerK, 0.03 * usual);
            case REHEAT_TEMPERATURE_C -> -Objects.requireNonNullElse(given.reheatPctPerK, 0.025 * usual);
            case SUPERHEATER_SPRAY_KG_PER_S ->
                perSpray * Objects.requireNonNullElse(given.superheaterSprayPctPerPct, 0.025 * usual);
            case REHEATER_SPRAY_KG_PER_S ->
                perSpray * Objects.requireNonNullElse(given.reheaterSprayPctPerPct, 0.2 * usual);
            case LEAKAGE_PCT -> Objects.requireNonNullElse(given.leakagePctPerPct, 0.015);
            case OXYGEN_DRY_PCT, EXHAUST_TEMPERATURE_C, FLY_ASH_CARBON_PCT, CARBON_MONOXIDE_DRY_PCT -> 0;
        };
    }
}
