package dev.fireside.engine.airpreheater;

/**
 * One instant of a counterflow heater without leakage. Equation numbers are those of Shi, Wen, Cui and Wang, Energies
 * 12, 958 (2019). Temperatures are in °C.
 */
record Exchange(double gasInlet, double gasOutlet, double airInlet, double airOutlet, double dutyKw) {
    /** Below this, a thermocouple's error is as large as the difference that it measures. */
    private static final double LEAST_APPROACH_K = 2;

    private static final double LEAST_CHANGE_K = 10;
    private static final double LEAST_X_RATIO = 0.15;
    private static final double MOST_X_RATIO = 2;
    private static final double EQUAL = 1e-6;

    /** False where heat would flow from cold to hot, or the two sides could not be exchanging the same heat. */
    boolean possible() {
        return gasInlet - airOutlet >= LEAST_APPROACH_K
                && gasOutlet - airInlet >= LEAST_APPROACH_K
                && airRise() >= LEAST_CHANGE_K
                && gasDrop() >= LEAST_CHANGE_K
                && xRatio() >= LEAST_X_RATIO
                && xRatio() <= MOST_X_RATIO
                && dutyKw > 0;
    }

    double airRise() {
        return airOutlet - airInlet;
    }

    double gasDrop() {
        return gasInlet - gasOutlet;
    }

    /** The air's heat capacity rate over the gas's. */
    double xRatio() {
        return gasDrop() / airRise();
    }

    double gasSideEfficiencyPct() {
        return 100 * gasDrop() / (gasInlet - airInlet);
    }

    /** Equation (8), with its misprint mended: (Δ1 − Δ2) / ln(Δ1 / Δ2). */
    double logMeanDifference() {
        double hotEnd = gasInlet - airOutlet;
        double coldEnd = gasOutlet - airInlet;
        return Math.abs(hotEnd - coldEnd) < EQUAL ? hotEnd : (hotEnd - coldEnd) / Math.log(hotEnd / coldEnd);
    }

    /** Equation (7), times the area. */
    double coefficientKwPerK() {
        return dutyKw / logMeanDifference();
    }

    /** The duty at the same inlets and flows with another coefficient, by effectiveness and NTU. */
    double dutyAt(double coefficientKwPerK) {
        double airRate = dutyKw / airRise();
        double ratio = xRatio();
        double units = coefficientKwPerK / airRate;
        double grown = Math.abs(1 - ratio) < EQUAL ? units : Math.expm1(units * (1 - ratio)) / (1 - ratio);
        return airRate * (gasInlet - airInlet) / (1 + 1 / grown);
    }

    /**
     * The steady exchange behind one in which the metal takes up {@code storedKw}, equations (4) and (5). Half of that
     * heat is missing from the air and half is taken from the gas in excess.
     */
    Exchange withoutStorage(double storedKw, boolean dutyIsOfGas) {
        double airKw = dutyIsOfGas ? dutyKw - storedKw : dutyKw;
        double steadyKw = airKw + storedKw / 2;
        return new Exchange(
                gasInlet,
                gasInlet - gasDrop() * steadyKw / (airKw + storedKw),
                airInlet,
                airInlet + airRise() * steadyKw / airKw,
                steadyKw);
    }
}
