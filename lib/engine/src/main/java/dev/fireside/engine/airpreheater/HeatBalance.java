package dev.fireside.engine.airpreheater;

import java.time.Duration;
import java.util.List;

/** An air preheater's heat balance at each minute, from its measurements: equations (1) to (6) of Shi et al. */
final class HeatBalance {
    /** The metal is taken as three bodies that follow the gas and the air with these time constants, in seconds. */
    static final List<Double> METAL_LAGS_S = List.of(240.0, 720.0, 1800.0);

    static final double KELVIN = 273.15;
    private static final double STEEL_KJ_PER_KG_K = 0.5;
    private static final Duration METAL_HOLD = Duration.ofMinutes(30);

    final Measurements measured;
    private final Typical typical;
    private final double[] metal;
    private final double[][] laggedMetal;

    HeatBalance(Measurements measured, Typical typical) {
        this.measured = measured;
        this.typical = typical;
        metal = measured.rows(
                row -> (measured.gasInlet[row] + measured.gasOutlet[row] + airInlet(row) + airOutlet(row)) / 4);
        laggedMetal = METAL_LAGS_S.stream()
                .map(lagS -> Lag.of(metal, lagS, METAL_HOLD))
                .toArray(double[][]::new);
    }

    /** The three bodies' heat capacities, in kJ/K, for a mass of steel of which nothing more is known. */
    static List<Double> heatCapacities(double metalMassKg) {
        return List.of(0.0, metalMassKg * STEEL_KJ_PER_KG_K, 0.0);
    }

    double airRatio(int row) {
        return Typical.or(measured.airRatio[row], typical.airRatio());
    }

    /** The flow that the duty rests on: of air or of gas, by the source. */
    double flowKgPerS(int row) {
        if (!measured.source.isGas()) {
            return measured.flow[row];
        }
        double gasKgPerS = measured.flow[row] * measured.gases[row].gasKgPerKg(airRatio(row));
        return measured.oxygenIncludesLeakage ? gasKgPerS / (1 + typical.leakage()) : gasKgPerS;
    }

    /** The gas flow that the load alone suggests; NaN where the boiler has no rating. */
    double expectedGasFlowKgPerS(int row) {
        Gases gases = measured.gases[row];
        return measured.loadShare[row] * measured.ratedFuelKw / gases.ncvKjPerKg() * gases.gasKgPerKg(airRatio(row));
    }

    /** The gas flow that the heat balance implies. */
    double gasFlowKgPerS(int row, Exchange exchange) {
        return exchange.dutyKw() / exchange.gasDrop() / gasSpecificHeat(row, exchange.gasOutlet(), exchange.gasInlet());
    }

    /** The exchange as measured, with the gas leaving as warm as it would if no air leaked into it. */
    Exchange exchange(int row) {
        double gasInlet = measured.gasInlet[row];
        double diluted = measured.gasOutlet[row];
        double airInlet = airInlet(row);
        double airOutlet = airOutlet(row);
        double leakage = Math.max(0, Typical.or(measured.leakage[row], typical.leakage()));
        double leakHeat = leakage * Gases.airSpecificHeat(airInlet, diluted) * (diluted - airInlet);
        double gasOutlet = diluted + leakHeat / gasSpecificHeat(row, diluted, diluted + leakHeat);
        double kjPerKg = measured.source.isGas()
                ? gasSpecificHeat(row, gasOutlet, gasInlet) * (gasInlet - gasOutlet)
                : Gases.airSpecificHeat(airInlet, airOutlet) * (airOutlet - airInlet);
        return new Exchange(gasInlet, gasOutlet, airInlet, airOutlet, flowKgPerS(row) * kjPerKg);
    }

    /** How fast one of the metal's bodies warms, in K/s. */
    double warming(int body, int row) {
        return (metal[row] - laggedMetal[body][row]) / METAL_LAGS_S.get(body);
    }

    /** Equation (5), summed over the bodies. */
    double storedKw(int row, List<Double> heatCapacitiesKjPerK) {
        double stored = 0;
        for (int body = 0; body < laggedMetal.length; body++) {
            stored += heatCapacitiesKjPerK.get(body) * warming(body, row);
        }
        return stored;
    }

    /** The pressure drop times the gas's density over its density at 250 °C; NaN where none is measured. */
    double densityCorrectedDropKpa(int row) {
        return measured.pressureDropKpa[row]
                * (250 + KELVIN)
                / ((measured.gasInlet[row] + measured.gasOutlet[row]) / 2 + KELVIN);
    }

    private double gasSpecificHeat(int row, double fromC, double toC) {
        return measured.gases[row].gasSpecificHeat(airRatio(row), fromC, toC);
    }

    private double airInlet(int row) {
        return measured.airInlet(row, Typical.or(measured.primaryAirShare[row], typical.primaryAirShare()));
    }

    private double airOutlet(int row) {
        return measured.airOutlet(row, Typical.or(measured.primaryAirShare[row], typical.primaryAirShare()));
    }
}
