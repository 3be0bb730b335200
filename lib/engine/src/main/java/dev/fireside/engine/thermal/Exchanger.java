package dev.fireside.engine.thermal;

import dev.fireside.engine.gas.Gas;
import dev.fireside.engine.thermal.DesignSurface.Kind;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A counterflow surface, sized at the design point. Off design, the convective part of its conductance goes with
 * m^0.65 T^0.3 of the gas (m^0.8 in an air preheater's passages), and the part due to the gas's radiation with T³.
 *
 * @param conductanceKwPerK kA at the design point
 * @param gasKgPerS the design flow, and {@code gasInletC} the design temperature, of the gas that reaches it
 * @param flameShare its part of the heat that the flame radiates
 */
record Exchanger(Kind kind, double conductanceKwPerK, double gasKgPerS, double gasInletC, double flameShare) {
    private static final double PLATEN_RADIATION = 0.7;

    /** Radiation's part of a tube bank's conductance is taken as none at the first, and 0.4 at the second. */
    private static final double DARK_GAS_C = 400;

    private static final double BRIGHT_GAS_C = 1000;
    private static final int MOST_EVALUATIONS = 200;

    double conductanceAt(double flowKgPerS, double inletC) {
        double flow = flowKgPerS / gasKgPerS;
        double temperature = (inletC + Gas.KELVIN) / (gasInletC + Gas.KELVIN);
        double radiation = kind == Kind.PLATEN
                ? PLATEN_RADIATION
                : 0.4 * Math.max(0, Math.min(1, (gasInletC - DARK_GAS_C) / (BRIGHT_GAS_C - DARK_GAS_C)));
        double convection = Math.pow(flow, kind == Kind.AIR_PREHEATER ? 0.8 : 0.65) * Math.pow(temperature, 0.3);
        return conductanceKwPerK * ((1 - radiation) * convection + radiation * Math.pow(temperature, 3));
    }

    /**
     * The duty Q that equals kA times the log-mean difference which Q itself leaves.
     *
     * @param mostKw the duty at which one end's temperatures meet
     * @param hotEndK the difference at the gas's inlet for a duty, and {@code coldEndK} that at its outlet
     */
    static double dutyKw(double conductance, double mostKw, DoubleUnaryOperator hotEndK, DoubleUnaryOperator coldEndK) {
        UnivariateFunction excess =
                duty -> duty - conductance * logMean(hotEndK.applyAsDouble(duty), coldEndK.applyAsDouble(duty));
        if (!(mostKw > 0) || excess.value(0) >= 0) {
            return 0;
        }
        return excess.value(mostKw) <= 0
                ? mostKw
                : new BrentSolver(1e-11, 1e-11 * mostKw).solve(MOST_EVALUATIONS, excess, 0, mostKw);
    }

    /** Zero where the temperatures meet or cross. */
    static double logMean(double oneEndK, double otherEndK) {
        if (oneEndK <= 0 || otherEndK <= 0) {
            return 0;
        }
        double spread = oneEndK - otherEndK;
        return Math.abs(spread) < 1e-6 ? oneEndK : spread / Math.log(oneEndK / otherEndK);
    }
}
