package dev.fireside.simulator;

import dev.fireside.engine.combustion.Combustion;
import dev.fireside.engine.fuel.Analysis;

/**
 * The true state of a simulated boiler in one minute, as its surfaces meet it.
 *
 * @param ageS the time since the simulation began
 * @param stickiness how readily the fuel's ash deposits; 1 on average
 * @param airRatio air over stoichiometric air, at the furnace's exit and up to the air preheaters
 * @param hotAirC the air on its way to the burners
 */
public record Moment(
        double ageS,
        double loadShare,
        double ambientC,
        Analysis fuel,
        Combustion combustion,
        double stickiness,
        double fuelKgPerS,
        double airRatio,
        double hotAirC,
        SteamCycle.State steam) {

    /** The length of a step. */
    public static final int STEP_S = 60;

    public double gasKgPerS() {
        return fuelKgPerS * combustion.flueGasKg(airRatio);
    }
}
