package dev.fireside.engine.gas;

import dev.fireside.engine.Words;

/** The gases in air and flue gas, with the polynomials of McBride, Gordon and Reno, NASA TM-4513 (1993). */
public enum Species {
    NITROGEN(
            2 * AtomicMass.NITROGEN,
            new double[] {3.53100528, -0.000123660987, -5.02999437e-07, 2.43530612e-09, -1.40881235e-12, -1046.97628},
            new double[] {2.95257626, 0.00139690057, -4.92631691e-07, 7.86010367e-11, -4.60755321e-15, -923.948645}),
    OXYGEN(
            2 * AtomicMass.OXYGEN,
            new double[] {3.78245636, -0.00299673415, 9.847302e-06, -9.68129508e-09, 3.24372836e-12, -1063.94356},
            new double[] {3.66096083, 0.000656365523, -1.41149485e-07, 2.05797658e-11, -1.29913248e-15, -1215.97725}),
    CARBON_DIOXIDE(
            AtomicMass.CARBON + 2 * AtomicMass.OXYGEN,
            new double[] {2.35677352, 0.00898459677, -7.12356269e-06, 2.45919022e-09, -1.43699548e-13, -48371.9697},
            new double[] {4.63659493, 0.00274131991, -9.95828531e-07, 1.60373011e-10, -9.16103468e-15, -49024.9341}),
    WATER(
            2 * AtomicMass.HYDROGEN + AtomicMass.OXYGEN,
            new double[] {4.19864056, -0.0020364341, 6.52040211e-06, -5.48797062e-09, 1.77197817e-12, -30293.7267},
            new double[] {2.67703787, 0.00297318329, -7.7376969e-07, 9.44336689e-11, -4.26900959e-15, -29885.8938}),
    SULPHUR_DIOXIDE(
            AtomicMass.SULPHUR + 2 * AtomicMass.OXYGEN,
            new double[] {3.2665338, 0.0053237902, 6.8437552e-07, -5.2810047e-09, 2.5590454e-12, -36908.148},
            new double[] {5.2451364, 0.0019704204, -8.0375769e-07, 1.5149969e-10, -1.0558004e-14, -37558.227}),
    ARGON(39.95, new double[] {2.5, 0.0, 0.0, 0.0, 0.0, -745.375}, new double[] {2.5, 0.0, 0.0, 0.0, 0.0, -745.375}),
    CARBON_MONOXIDE(
            AtomicMass.CARBON + AtomicMass.OXYGEN,
            new double[] {3.57953347, -0.00061035368, 1.01681433e-06, 9.07005884e-10, -9.04424499e-13, -14344.086},
            new double[] {3.04848583, 0.00135172818, -4.85794075e-07, 7.88536486e-11, -4.69807489e-15, -14266.1171});

    private final double molarMass;
    private final double[] below1000K;
    private final double[] above1000K;

    Species(double molarMass, double[] below1000K, double[] above1000K) {
        this.molarMass = molarMass;
        this.below1000K = below1000K;
        this.above1000K = above1000K;
    }

    /** In kg/kmol. */
    public double molarMass() {
        return molarMass;
    }

    /** One of a1 to a6, counted from 0. */
    double coefficient(boolean hot, int index) {
        return (hot ? above1000K : below1000K)[index];
    }

    @Override
    public String toString() {
        return Words.camel(this);
    }
}
