package dev.fireside.engine.gas;

import java.util.Map;

/**
 * An amount of an ideal-gas mixture, without dissociation. Enthalpies count from 25 °C, as calorific values do, with
 * water as vapour. No query allocates.
 */
public final class Gas {
    public static final double REFERENCE_C = 25;
    public static final double KELVIN = 273.15;

    /** The volume of a kmol at 0 °C and 101.325 kPa. */
    public static final double NORMAL_M3_PER_KMOL = 22.414;

    private static final double GAS_CONSTANT = 8.314462618;
    private static final double LEAST_C = -73.15;
    private static final double MOST_C = 4000;
    private static final double HOT_FROM_K = 1000;
    private static final double TEMPERATURE_TOLERANCE_K = 1e-4;
    private static final int TERMS = 6;
    private static final Species[] SPECIES = Species.values();

    private final double[] kmol;
    private final double[] cold = new double[TERMS];
    private final double[] hot = new double[TERMS];
    private final double massKg;
    private final double referenceKj;

    private Gas(double[] kmol) {
        this.kmol = kmol;
        double mass = 0;
        for (Species species : SPECIES) {
            double amount = kmol[species.ordinal()];
            mass += amount * species.molarMass();
            for (int term = 0; term < TERMS; term++) {
                cold[term] += GAS_CONSTANT * amount * species.coefficient(false, term);
                hot[term] += GAS_CONSTANT * amount * species.coefficient(true, term);
            }
        }
        this.massKg = mass;
        this.referenceKj = absoluteKj(REFERENCE_C + KELVIN);
    }

    public static Gas ofKmol(Map<Species, Double> amounts) {
        double[] kmol = new double[SPECIES.length];
        amounts.forEach((species, amount) -> kmol[species.ordinal()] = amount);
        return new Gas(kmol);
    }

    /** This gas mixed with a multiple of another. */
    public Gas plus(Gas other, double times) {
        double[] sum = kmol.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += times * other.kmol[i];
        }
        return new Gas(sum);
    }

    public Gas plusKmol(Species species, double amount) {
        double[] sum = kmol.clone();
        sum[species.ordinal()] += amount;
        return new Gas(sum);
    }

    public Gas times(double factor) {
        return plus(this, factor - 1);
    }

    public double massKg() {
        return massKg;
    }

    public double massKg(Species species) {
        return kmol(species) * species.molarMass();
    }

    public double kmol(Species species) {
        return kmol[species.ordinal()];
    }

    public double kmol() {
        double sum = 0;
        for (double amount : kmol) {
            sum += amount;
        }
        return sum;
    }

    public double dryKmol() {
        return kmol() - kmol(Species.WATER);
    }

    public double volumeM3(double temperatureC, double pressureKpa) {
        return kmol() * GAS_CONSTANT * (temperatureC + KELVIN) / pressureKpa;
    }

    /** The sensible heat of the whole amount, in kJ; NaN outside −73 to 4,000 °C. */
    public double heatKj(double temperatureC) {
        return temperatureC >= LEAST_C && temperatureC <= MOST_C
                ? absoluteKj(temperatureC + KELVIN) - referenceKj
                : Double.NaN;
    }

    /** In kJ/kg. */
    public double enthalpy(double temperatureC) {
        return heatKj(temperatureC) / massKg;
    }

    /** At constant pressure, in kJ/(kg K). */
    public double specificHeat(double temperatureC) {
        double t = temperatureC + KELVIN;
        double[] a = t > HOT_FROM_K ? hot : cold;
        return (a[0] + t * (a[1] + t * (a[2] + t * (a[3] + t * a[4])))) / massKg;
    }

    /** The inverse of {@link #enthalpy}; NaN outside its range. */
    public double temperature(double enthalpy) {
        double temperatureC = Math.min(MOST_C, REFERENCE_C + enthalpy / specificHeat(enthalpy > 200 ? 600 : 25));
        for (int iteration = 0; iteration < 20 && !Double.isNaN(temperatureC); iteration++) {
            double step = (enthalpy - enthalpy(temperatureC)) / specificHeat(temperatureC);
            temperatureC += step;
            if (Math.abs(step) < TEMPERATURE_TOLERANCE_K) {
                return temperatureC;
            }
        }
        return Double.NaN;
    }

    private double absoluteKj(double t) {
        double[] a = t > HOT_FROM_K ? hot : cold;
        return a[5] + t * (a[0] + t * (a[1] * 0.5 + t * (a[2] * (1.0 / 3) + t * (a[3] * 0.25 + t * a[4] * 0.2))));
    }
}
