package dev.fireside.engine.steam;

import java.util.Arrays;

/** A sum of n x^I y^J, the form of every IF97 equation. Powers come from running products: Math.pow is far slower. */
final class Terms {
    /** The derivatives x ∂/∂x, x² ∂²/∂x² and y ∂/∂y of the sum. */
    record Slopes(double byX, double byXTwice, double byY) {}

    private final int[] xExponents;
    private final int[] yExponents;
    private final double[] factors;
    private final int mostX;
    private final int leastY;
    private final int mostY;

    Terms(int[] xExponents, int[] yExponents, double[] factors) {
        this.xExponents = xExponents;
        this.yExponents = yExponents;
        this.factors = factors;
        this.mostX = Arrays.stream(xExponents).max().orElseThrow();
        this.leastY = Math.min(0, Arrays.stream(yExponents).min().orElseThrow());
        this.mostY = Arrays.stream(yExponents).max().orElseThrow();
    }

    /** y ∂/∂y of the sum, which is all that an enthalpy needs in regions 1 and 2. */
    double slopeByY(double x, double y) {
        double[] xPowers = powers(x, 0, mostX);
        double[] yPowers = powers(y, leastY, mostY);
        double sum = 0;
        for (int k = 0; k < factors.length; k++) {
            sum += factors[k] * yExponents[k] * xPowers[xExponents[k]] * yPowers[yExponents[k] - leastY];
        }
        return sum;
    }

    Slopes slopes(double x, double y) {
        double[] xPowers = powers(x, 0, mostX);
        double[] yPowers = powers(y, leastY, mostY);
        double byX = 0;
        double byXTwice = 0;
        double byY = 0;
        for (int k = 0; k < factors.length; k++) {
            int i = xExponents[k];
            double term = factors[k] * xPowers[i] * yPowers[yExponents[k] - leastY];
            byX += i * term;
            byXTwice += i * (i - 1) * term;
            byY += yExponents[k] * term;
        }
        return new Slopes(byX, byXTwice, byY);
    }

    private static double[] powers(double base, int least, int most) {
        double[] powers = new double[most - least + 1];
        double rising = 1;
        for (int k = -least; k < powers.length; k++) {
            powers[k] = rising;
            rising *= base;
        }
        double inverse = 1 / base;
        double falling = inverse;
        for (int k = -least - 1; k >= 0; k--) {
            powers[k] = falling;
            falling *= inverse;
        }
        return powers;
    }
}
