package dev.fireside.engine.steam;

import static dev.fireside.engine.steam.Coefficients.GAS_CONSTANT_KJ_PER_KG_K;

/** The equations of IAPWS-IF97 for regions 1 to 4, in kelvin, MPa and kJ/kg, without range checks. */
final class Regions {
    static final double CRITICAL_K = 647.096;

    private static final double CRITICAL_DENSITY = 322;
    private static final double REGION_3_FROM_K = 623.15;
    private static final double LEAST_DENSITY = 80;
    private static final double MOST_DENSITY = 790;
    private static final double DENSITY_TOLERANCE = 1e-10;
    private static final int MOST_ITERATIONS = 100;

    private Regions() {}

    /** The enthalpy on a given side of the saturation line; above the critical temperature the side is ignored. */
    static double enthalpy(double pressure, double kelvin, boolean liquid) {
        if (kelvin <= REGION_3_FROM_K) {
            return liquid ? region1(pressure, kelvin) : region2(pressure, kelvin);
        }
        double[] n = Coefficients.BOUNDARY_2_3;
        return pressure <= n[0] + kelvin * (n[1] + kelvin * n[2]) && !(liquid && kelvin < CRITICAL_K)
                ? region2(pressure, kelvin)
                : region3(pressure, kelvin, liquid);
    }

    /** Equation 7. */
    private static double region1(double pressure, double kelvin) {
        double y = 1386 / kelvin - 1.222;
        return GAS_CONSTANT_KJ_PER_KG_K * 1386 * Coefficients.REGION_1.slopeByY(7.1 - pressure / 16.53, y) / y;
    }

    /** Equations 15 to 17. */
    private static double region2(double pressure, double kelvin) {
        double tau = 540 / kelvin;
        double ideal = Coefficients.REGION_2_IDEAL.slopeByY(1, tau) / tau;
        double residual = Coefficients.REGION_2_RESIDUAL.slopeByY(pressure, tau - 0.5) / (tau - 0.5);
        return GAS_CONSTANT_KJ_PER_KG_K * 540 * (ideal + residual);
    }

    /** Equation 28, solved for the density by Newton's method inside a bracket that holds only the wanted phase. */
    private static double region3(double pressure, double kelvin, boolean liquid) {
        boolean subcritical = kelvin < CRITICAL_K;
        double low = subcritical && liquid ? CRITICAL_DENSITY : LEAST_DENSITY;
        double high = subcritical && !liquid ? CRITICAL_DENSITY : MOST_DENSITY;
        double density = subcritical ? (liquid ? 650 : 110) : CRITICAL_DENSITY;
        double scale = GAS_CONSTANT_KJ_PER_KG_K * kelvin;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Terms.Slopes slopes = Coefficients.REGION_3.slopes(density / CRITICAL_DENSITY, CRITICAL_K / kelvin);
            double byDensity = Coefficients.REGION_3_LOGARITHM + slopes.byX();
            double excess = density * scale * byDensity - 1000 * pressure;
            double stiffness = scale * (2 * byDensity + slopes.byXTwice() - Coefficients.REGION_3_LOGARITHM);
            boolean unstable = subcritical && stiffness <= 0;
            if (unstable ? liquid : excess < 0) {
                low = density;
            } else {
                high = density;
            }
            double step = -excess / stiffness;
            if (Math.min(Math.abs(step), high - low) < DENSITY_TOLERANCE * density) {
                return scale * (slopes.byY() + byDensity);
            }
            density = !unstable && density + step > low && density + step < high ? density + step : (low + high) / 2;
        }
        return Double.NaN;
    }

    /** Equation 30. */
    static double saturationPressure(double kelvin) {
        double[] n = Coefficients.SATURATION;
        double theta = kelvin + n[8] / (kelvin - n[9]);
        double a = (theta + n[0]) * theta + n[1];
        double b = (n[2] * theta + n[3]) * theta + n[4];
        double c = (n[5] * theta + n[6]) * theta + n[7];
        double root = 2 * c / (Math.sqrt(b * b - 4 * a * c) - b);
        return root * root * root * root;
    }

    /** Equation 31. */
    static double saturationKelvin(double pressure) {
        double[] n = Coefficients.SATURATION;
        double beta = Math.sqrt(Math.sqrt(pressure));
        double e = (beta + n[2]) * beta + n[5];
        double f = (n[0] * beta + n[3]) * beta + n[6];
        double g = (n[1] * beta + n[4]) * beta + n[7];
        double d = 2 * g / (-f - Math.sqrt(f * f - 4 * e * g));
        return (n[9] + d - Math.sqrt((n[9] + d) * (n[9] + d) - 4 * (n[8] + n[9] * d))) / 2;
    }
}
