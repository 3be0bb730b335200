package dev.fireside.simulator;

import java.util.Arrays;

/**
 * The metal of an air preheater as a row of cells, each at one temperature, which the gas warms from one end and the
 * air cools from the other. Heat storage follows from the cells' own balances.
 */
final class Matrix {
    private static final int CELLS = 30;
    private static final int SUBSTEPS = 6;

    /** A stream: its inlet in °C, and its heat capacity rate and its film's conductance over all cells, in kW/K. */
    record Stream(double inletC, double rate, double conductance) {

        /** The heat passed to one cell for each kelvin by which the stream that enters it is warmer. */
        double grip() {
            return -rate * Math.expm1(-conductance / CELLS / rate);
        }

        Stream fouled(double resistance) {
            return new Stream(inletC, rate, conductance / (1 + resistance));
        }
    }

    private final double cellKjPerK;
    private final double[] metalC = new double[CELLS];
    double gasOutletC;
    double airOutletC;

    Matrix(double heatCapacityKjPerK, double hotEndC, double coldEndC) {
        cellKjPerK = heatCapacityKjPerK / CELLS;
        Arrays.setAll(metalC, cell -> hotEndC + (coldEndC - hotEndC) * cell / (CELLS - 1));
        gasOutletC = coldEndC;
        airOutletC = hotEndC;
    }

    void advanceAMinute(Stream gas, Stream air) {
        double gasGrip = gas.grip();
        double airGrip = air.grip();
        double kelvinPerKw = (double) Moment.STEP_S / SUBSTEPS / cellKjPerK;
        double[] gainKw = new double[CELLS];
        for (int substep = 0; substep < SUBSTEPS; substep++) {
            gasOutletC = gas.inletC();
            airOutletC = air.inletC();
            for (int cell = 0; cell < CELLS; cell++) {
                gainKw[cell] = gasGrip * (gasOutletC - metalC[cell]);
                gasOutletC -= gainKw[cell] / gas.rate();
            }
            for (int cell = CELLS - 1; cell >= 0; cell--) {
                double givenKw = airGrip * (metalC[cell] - airOutletC);
                airOutletC += givenKw / air.rate();
                metalC[cell] += kelvinPerKw * (gainKw[cell] - givenKw);
            }
        }
    }

    /** The duty once the metal has settled: that of like exchangers in series, in counterflow. */
    static double steadyDutyKw(Stream gas, Stream air) {
        double cellEffectiveness = 1 / (1 / gas.grip() + 1 / air.grip()) / air.rate();
        double ratio = air.rate() / gas.rate();
        double growth = Math.pow((1 - cellEffectiveness * ratio) / (1 - cellEffectiveness), CELLS);
        return (growth - 1) / (growth - ratio) * air.rate() * (gas.inletC() - air.inletC());
    }
}
