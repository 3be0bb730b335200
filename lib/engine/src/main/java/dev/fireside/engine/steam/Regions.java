package dev.fireside.engine.steam;

import static dev.fireside.engine.steam.Coefficients.GAS_CONSTANT_KJ_PER_KG_K;

import java.util.function.DoubleFunction;

/** The equations of IAPWS-IF97 for regions 1 to 4, in kelvin, MPa and kJ/kg, without range checks. */
final class Regions {
    static final double CRITICAL_K = 647.096;

    private static final double CRITICAL_DENSITY = 322;
    private static final double REGION_3_FROM_K = 623.15;
    private static final double LEAST_DENSITY = 80;
    private static final double MOST_DENSITY = 790;
    private static final double DENSITY_TOLERANCE = 1e-10;
    private static final int MOST_ITERATIONS = 100;

    private static final int MOST_HALLEY_STEPS = 8;

    /** Of the reduced temperature, so under 0.1 K. The error left after such a step goes with its cube. */
    private static final double LAST_HALLEY_STEP = 1e-4;

    private static final Terms WATER = Coefficients.REGION_1.byY();

    private static final Terms REAL_STEAM = Coefficients.REGION_2_RESIDUAL.byY();

    private Regions() {}

    /** The enthalpy on a given side of the saturation line; above the critical temperature the side is ignored. */
    static double enthalpy(double pressure, double kelvin, boolean liquid) {
        if (kelvin <= REGION_3_FROM_K) {
            return liquid ? region1(pressure, kelvin) : region2(pressure, kelvin);
        }
        return pressure <= boundaryPressure(kelvin) && !(liquid && kelvin < CRITICAL_K)
                ? region2(pressure, kelvin)
                : region3(pressure, kelvin, liquid);
    }

    /** Equation 5, between regions 2 and 3. */
    private static double boundaryPressure(double kelvin) {
        double[] n = Coefficients.BOUNDARY_2_3;
        return n[0] + kelvin * (n[1] + kelvin * n[2]);
    }

    /** Equation 7. */
    private static double region1(double pressure, double kelvin) {
        return GAS_CONSTANT_KJ_PER_KG_K * 1386 * WATER.sum(7.1 - pressure / 16.53, 1386 / kelvin - 1.222);
    }

    /** Equations 15 to 17. */
    private static double region2(double pressure, double kelvin) {
        double tau = 540 / kelvin;
        return GAS_CONSTANT_KJ_PER_KG_K * 540 * (idealSteam(tau).value() + REAL_STEAM.sum(pressure, tau - 0.5));
    }

    /** The derivative of equation 16 by τ. */
    private static Terms.Curve idealSteam(double tau) {
        double[] n = Coefficients.REGION_2_IDEAL;
        double u = 1 / tau;
        double square = u * u;
        return new Terms.Curve(
                n[6]
                        + tau * (2 * n[7] + 3 * n[8] * tau)
                        - square * (n[4] + u * (2 * n[3] + u * (3 * n[2] + u * (4 * n[1] + u * 5 * n[0])))),
                2 * n[7]
                        + 6 * n[8] * tau
                        + square * u * (2 * n[4] + u * (6 * n[3] + u * (12 * n[2] + u * (20 * n[1] + u * 30 * n[0])))),
                6 * n[8]
                        - square
                                * square
                                * (6 * n[4] + u * (24 * n[3] + u * (60 * n[2] + u * (120 * n[1] + u * 210 * n[0])))));
    }

    /** The inverse of equation 7; NaN unless it is found inside region 1. */
    static double region1Kelvin(double pressure, double enthalpy) {
        double[] held = WATER.holding(7.1 - pressure / 16.53);
        // A rough fit, which only saves steps.
        double warming = enthalpy - 0.7 * pressure;
        double guessK = 273.15 + warming * (0.2385 - 1e-8 * warming * warming);
        double kelvin = 1386
                / halley(
                        tau -> WATER.curve(held, tau - 1.222),
                        enthalpy / (GAS_CONSTANT_KJ_PER_KG_K * 1386),
                        1386 / guessK);
        return kelvin >= 273.15 && kelvin <= REGION_3_FROM_K && pressure >= saturationPressure(kelvin)
                ? kelvin
                : Double.NaN;
    }

    /** The inverse of equations 15 to 17; NaN unless it is found inside region 2. */
    static double region2Kelvin(double pressure, double enthalpy) {
        double[] held = REAL_STEAM.holding(pressure);
        // A rough fit: an ideal gas's temperature, raised by the pressure, most of all near saturation.
        double superheat = enthalpy - 2501;
        double guessK = 273.15
                + superheat * (0.54 - 3.3e-5 * superheat)
                + pressure / (1 + pressure / 40) * 1.6e7 / ((superheat + 400) * (superheat + 400));
        double kelvin = 540
                / halley(
                        tau -> idealSteam(tau).plus(REAL_STEAM.curve(held, tau - 0.5)),
                        enthalpy / (GAS_CONSTANT_KJ_PER_KG_K * 540),
                        540 / guessK);
        boolean inside = kelvin <= REGION_3_FROM_K
                ? kelvin >= 273.15 && pressure < saturationPressure(kelvin)
                : kelvin <= 1073.15 && pressure <= boundaryPressure(kelvin);
        return inside ? kelvin : Double.NaN;
    }

    /** Where a curve takes a value, by Halley's method; NaN where that does not settle. */
    private static double halley(DoubleFunction<Terms.Curve> function, double wanted, double start) {
        double tau = start;
        for (int iteration = 0; iteration < MOST_HALLEY_STEPS; iteration++) {
            Terms.Curve curve = function.apply(tau);
            double newton = (wanted - curve.value()) / curve.slope();
            tau += newton / (1 + newton * curve.bend() / (2 * curve.slope()));
            if (Math.abs(newton) < LAST_HALLEY_STEP * tau) {
                return tau;
            }
        }
        return Double.NaN;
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
