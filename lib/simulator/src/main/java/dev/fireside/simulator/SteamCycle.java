package dev.fireside.simulator;

import dev.fireside.engine.steam.Steam;

/**
 * The steam side of a simulated boiler at full load.
 *
 * @param loadMw 0 for a boiler that drives no generator of its own
 * @param reheatPressureMpa 0 for a boiler without a reheater
 */
public record SteamCycle(
        double loadMw,
        double steamKgPerS,
        double pressureMpa,
        double temperatureC,
        double feedwaterC,
        double reheatPressureMpa) {

    private static final double REHEAT_SHARE = 0.82;

    /** The steam side at one load. {@code steamKgPerS} includes the superheater's spray, which is feedwater. */
    public record State(
            double steamKgPerS,
            double pressureMpa,
            double temperatureC,
            double feedwaterC,
            double feedwaterMpa,
            double reheatKgPerS,
            double coldReheatC,
            double coldReheatMpa,
            double hotReheatC,
            double hotReheatMpa) {

        /** The heat that the water and steam take up. */
        public double usefulKw() {
            double main = Steam.enthalpy(pressureMpa, temperatureC) - Steam.enthalpy(feedwaterMpa, feedwaterC);
            double reheat = reheatKgPerS == 0
                    ? 0
                    : Steam.enthalpy(hotReheatMpa, hotReheatC) - Steam.enthalpy(coldReheatMpa, coldReheatC);
            return steamKgPerS * main + reheatKgPerS * reheat;
        }
    }

    /** A turbine's pressures slide with its flow, and it needs more steam for each MW at either end of its range. */
    State at(double loadShare, double temperatureOffsetK) {
        boolean turbine = loadMw > 0;
        double flowShare = turbine ? 0.07 + loadShare * (0.8 + 0.13 * loadShare) : loadShare;
        double pressure = turbine ? pressureMpa * Math.min(1, 0.15 + 0.95 * flowShare) : pressureMpa;
        double droopK = 30 * Math.max(0, 0.7 - loadShare);
        return new State(
                steamKgPerS * flowShare,
                pressure,
                temperatureC - droopK + temperatureOffsetK,
                turbine ? feedwaterC * Math.pow(flowShare, 0.23) : feedwaterC,
                pressure + 0.12 * pressureMpa * flowShare * flowShare + 0.3,
                reheatPressureMpa > 0 ? REHEAT_SHARE * steamKgPerS * flowShare : 0,
                300 + 20 * flowShare,
                1.06 * reheatPressureMpa * flowShare,
                temperatureC - 2 * droopK + 1.5 * temperatureOffsetK,
                reheatPressureMpa * flowShare);
    }
}
