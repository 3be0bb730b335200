package dev.fireside.engine.furnace;

import dev.fireside.engine.Refusal;
import dev.fireside.engine.Require;
import org.jspecify.annotations.Nullable;

/**
 * A furnace's dimensions and constants. Each may be left out; the result then says what was assumed. Symbols are those
 * of Xu et al.
 *
 * @param exitRadiationShare k_sp: the share of the radiation through the exit that the two superheaters take up
 * @param adjacentSurfaceShare q_add, as a share of the heat that the gas gives up across the two superheaters
 * @param airLeakage cold air entering the furnace, as a share of stoichiometric air
 * @param superheaterAirLeakage Δα: the same, across the two superheaters
 * @param primaryAirShare of the heated air
 * @param heatRetention φ
 * @param flameEmissivity ε_0, before attenuation
 * @param attenuationPerM k_a
 * @param flameCentreShift Δx_b
 * @param exitEffectivenessShare the exit's ψ over the walls'
 * @param cleanOffsetKw q_c0; by default it is learned from how blows level off
 * @param firingFromSteam false to trust the fuel meters and samples, where steam flow is no guide to the fuel's heat
 */
public record FurnaceDesign(
        @Nullable Double wallAreaM2,
        @Nullable Double exitAreaM2,
        @Nullable Double heightM,
        @Nullable Double crossSectionM2,
        @Nullable Double exitRadiationShare,
        @Nullable Double adjacentSurfaceShare,
        @Nullable Double unburntLossPct,
        @Nullable Double airLeakage,
        @Nullable Double superheaterAirLeakage,
        @Nullable Double primaryAirShare,
        @Nullable Double heatRetention,
        @Nullable Double flameEmissivity,
        @Nullable Double attenuationPerM,
        @Nullable Double flameCentreShift,
        @Nullable Double exitEffectivenessShare,
        @Nullable Double ashFusionTemperatureC,
        @Nullable Double cleanOffsetKw,
        @Nullable Boolean firingFromSteam) {

    static final FurnaceDesign UNKNOWN = new FurnaceDesign(
            null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null);

    public FurnaceDesign {
        Require.between("wallAreaM2", wallAreaM2, 10, 30_000);
        Require.between("exitAreaM2", exitAreaM2, 1, 3000);
        Require.between("heightM", heightM, 2, 150);
        Require.between("crossSectionM2", crossSectionM2, 1, 2000);
        Require.between("exitRadiationShare", exitRadiationShare, 0, 1);
        Require.between("adjacentSurfaceShare", adjacentSurfaceShare, 0, 0.5);
        Require.between("unburntLossPct", unburntLossPct, 0, 20);
        Require.between("airLeakage", airLeakage, 0, 0.5);
        Require.between("superheaterAirLeakage", superheaterAirLeakage, 0, 0.2);
        Require.between("primaryAirShare", primaryAirShare, 0, 1);
        Require.between("heatRetention", heatRetention, 0.9, 1);
        Require.between("flameEmissivity", flameEmissivity, 0.1, 1);
        Require.between("attenuationPerM", attenuationPerM, 0, 2);
        Require.between("flameCentreShift", flameCentreShift, -0.15, 0.15);
        Require.between("exitEffectivenessShare", exitEffectivenessShare, 0, 1);
        Require.between("ashFusionTemperatureC", ashFusionTemperatureC, 600, 1800);
        Require.between("cleanOffsetKw", cleanOffsetKw, 0, 300_000);
        if (wallAreaM2 != null && exitAreaM2 != null && exitAreaM2 > 0.3 * wallAreaM2) {
            throw Refusal.unusable(
                            "out-of-range",
                            "The exit is over 30 % of the wall area. Give the opening to the superheaters as"
                                    + " exitAreaM2 and the whole enclosure as wallAreaM2.")
                    .field("exitAreaM2");
        }
    }
}
