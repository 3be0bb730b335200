package dev.fireside.engine.furnace;

import static dev.fireside.engine.gas.Gas.KELVIN;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The fire at one instant, and what follows from any exit gas temperature. Equations are those of Xu et al. */
final class Flame {
    private static final double HOTTEST_C = 2600;
    private static final double COLDEST_C = 300;
    /** (6) has no finite ψ for a gas that leaves cold, and no use for one that leaves this close to the flame, in K. */
    private static final double LEAST_COOLING = 20;

    private static final double TOLERANCE_K = 1e-4;
    private static final int MOST_EVALUATIONS = 200;

    final double excessAir;
    final double flameCentre;
    /** NaN where the readings give no flame. */
    final double adiabaticC;

    private final Constants constants;
    private final FiredFuel gas;
    /** φ B_cal. */
    private final double retainedKgPerS;

    private final double heatKjPerKg;
    private final double coldAirKjPerKg;

    /** {@code outletExcessAir} is the ratio measured after the superheaters. */
    Flame(
            Constants constants,
            FiredFuel gas,
            double fuelKgPerS,
            double outletExcessAir,
            double hotAirC,
            double coldAirC,
            double burnerHeightM) {
        this.constants = constants;
        this.gas = gas;
        excessAir = Math.max(1, outletExcessAir - constants.superheaterAirLeakage);
        flameCentre = constants.flameCentre(burnerHeightM);
        retainedKgPerS = constants.heatRetention * constants.burntShare * fuelKgPerS;
        coldAirKjPerKg = gas.airKjPerKg(coldAirC);
        heatKjPerKg = gas.ncvKjPerKg()
                + (excessAir - constants.airLeakage) * gas.airKjPerKg(hotAirC)
                + constants.airLeakage * coldAirKjPerKg;
        adiabaticC = root(this::absorbedKw, COLDEST_C, HOTTEST_C);
    }

    /** NaN unless the function changes sign between the two temperatures. */
    private static double root(DoubleUnaryOperator function, double fromC, double toC) {
        if (!(fromC < toC && function.applyAsDouble(fromC) * function.applyAsDouble(toC) < 0)) {
            return Double.NaN;
        }
        return new BrentSolver(TOLERANCE_K).solve(MOST_EVALUATIONS, function::applyAsDouble, fromC, toC);
    }

    /** q_r of (3). */
    double absorbedKw(double exitC) {
        return retainedKgPerS * (heatKjPerKg - gas.enthalpyKjPerKg(excessAir, exitC));
    }

    double exitAbsorbingC(double absorbedKw) {
        return root(exitC -> absorbedKw(exitC) - absorbedKw, COLDEST_C, adiabaticC - LEAST_COOLING);
    }

    /** ψ ε_f H of (6). */
    double exchangeAreaM2(double exitC) {
        double capacityKwPerK = absorbedKw(exitC) / (adiabaticC - exitC);
        return FurnaceEquations.exchange(adiabaticC + KELVIN, exitC + KELVIN, flameCentre, 1, capacityKwPerK);
    }

    /** The exit temperature at which (6), (10) and (11) agree; NaN where there is none between outlet and flame. */
    double exitC(double superheaterDutyKw, double gasOutletC) {
        double leak = constants.superheaterAirLeakage;
        double outletKjPerKg = gas.enthalpyKjPerKg(excessAir + leak, gasOutletC) - leak * coldAirKjPerKg;
        DoubleUnaryOperator surplusKw = exitC -> {
            double square = (exitC + KELVIN) * (exitC + KELVIN);
            double radiationKw = constants.exitRadiation
                    * exchangeAreaM2(exitC)
                    * FurnaceEquations.STEFAN_BOLTZMANN
                    * square
                    * square;
            double convectionKw = retainedKgPerS * (gas.enthalpyKjPerKg(excessAir, exitC) - outletKjPerKg);
            return (1 - constants.adjacentSurfaceShare) * convectionKw + radiationKw - superheaterDutyKw;
        };
        return root(surplusKw, Math.max(COLDEST_C, gasOutletC), adiabaticC - LEAST_COOLING);
    }

    /** ln((T_th / T″ − 1) / M), which (6) makes 0.6 ln(ψ ε_f H) plus 0.6 times {@link #slowness}. */
    double cooling(double exitC) {
        return Math.log(((adiabaticC + KELVIN) / (exitC + KELVIN) - 1) / flameCentre);
    }

    double exitAtCoolingC(double cooling) {
        return (adiabaticC + KELVIN) / (1 + flameCentre * Math.exp(cooling)) - KELVIN;
    }

    /** ln(σ T_th³ / (φ B C)), with C taken from 0 °C to the flame so that slag has no part in it. It falls with load. */
    double slowness() {
        return Math.log(
                FurnaceEquations.radiationNumber(adiabaticC + KELVIN, 1, retainedKgPerS * heatKjPerKg / adiabaticC));
    }
}
