package dev.fireside.engine.airpreheater;

import java.util.List;

/**
 * How a heater of unchanging cleanliness answers to the way it is run.
 *
 * @param referenceFlowKgPerS the flow, of air or gas by the model's source, that the terms are measured from
 * @param exponents of each of {@link #terms}, in the logarithm of the coefficient
 * @param heatCapacitiesKjPerK of the metal's bodies, from the quickest to the slowest
 * @param dropExponents of the first two terms, in the logarithm of the pressure drop
 */
public record Baseline(
        double referenceFlowKgPerS,
        List<Double> exponents,
        List<Double> heatCapacitiesKjPerK,
        List<Double> dropExponents) {

    static final int TERMS = 5;

    /** The logarithms of flow, its square, air ratio, and gas and air inlet temperatures, each over a reference. */
    static double[] terms(double flowShare, double airRatio, Exchange exchange) {
        double flow = Math.log(flowShare);
        return new double[] {
            flow,
            flow * flow,
            Math.log(airRatio / 1.25),
            Math.log((exchange.gasInlet() + HeatBalance.KELVIN) / 625),
            Math.log((exchange.airInlet() + HeatBalance.KELVIN) / 300)
        };
    }

    /** The coefficient over that at the reference. */
    double coefficientFactor(double[] terms) {
        return factor(exponents, terms);
    }

    /** The pressure drop over that at the reference flow. */
    double dropFactor(double[] terms) {
        return factor(dropExponents, terms);
    }

    private static double factor(List<Double> powers, double[] terms) {
        double sum = 0;
        for (int j = 0; j < powers.size(); j++) {
            sum += powers.get(j) * terms[j];
        }
        return Math.exp(sum);
    }
}
