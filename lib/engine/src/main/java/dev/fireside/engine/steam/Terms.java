package dev.fireside.engine.steam;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A sum of n x^I y^J, the form of every IF97 equation. */
final class Terms {
    /** The derivatives x ∂/∂x, x² ∂²/∂x² and y ∂/∂y of the sum. */
    record Slopes(double byX, double byXTwice, double byY) {}

    /** The sum, with its first and second derivatives by y. */
    record Curve(double value, double slope, double bend) {
        Curve plus(Curve other) {
            return new Curve(value + other.value, slope + other.slope, bend + other.bend);
        }
    }

    private final int[] xExponents;
    private final int[] yExponents;
    private final double[] factors;
    private final Powers xPowers;
    private final Powers yPowers;
    private final int[] xPlaces;
    private final int[] yPlaces;
    private final double[] slopeFactors;
    private final double[] bendFactors;

    Terms(int[] xExponents, int[] yExponents, double[] factors) {
        this.xExponents = xExponents;
        this.yExponents = yExponents;
        this.factors = factors;
        this.xPowers = new Powers(xExponents);
        this.yPowers = new Powers(yExponents);
        this.xPlaces = Arrays.stream(xExponents).map(xPowers::place).toArray();
        this.yPlaces = Arrays.stream(yExponents).map(yPowers::place).toArray();
        this.slopeFactors = Arrays.stream(yExponents).asDoubleStream().toArray();
        this.bendFactors = Arrays.stream(slopeFactors).map(j -> j * (j - 1)).toArray();
    }

    /** The terms of ∂/∂y, which is all that an enthalpy needs in regions 1 and 2. */
    Terms byY() {
        int[] kept = IntStream.range(0, factors.length)
                .filter(k -> yExponents[k] != 0)
                .toArray();
        return new Terms(
                Arrays.stream(kept).map(k -> xExponents[k]).toArray(),
                Arrays.stream(kept).map(k -> yExponents[k] - 1).toArray(),
                Arrays.stream(kept).mapToDouble(k -> factors[k] * yExponents[k]).toArray());
    }

    /** The tables rise in I, so the power of x is carried from term to term. */
    double sum(double x, double y) {
        double[] ofY = yPowers.of(y);
        double sum = 0;
        double ofX = 1;
        int reached = 0;
        for (int k = 0; k < factors.length; k++) {
            while (reached < xExponents[k]) {
                ofX *= x;
                reached++;
            }
            sum += factors[k] * ofX * ofY[yPlaces[k]];
        }
        return sum;
    }

    /** The terms' factors times their powers of x, for a search in which only y changes. */
    double[] holding(double x) {
        double[] ofX = xPowers.of(x);
        double[] held = new double[factors.length];
        for (int k = 0; k < held.length; k++) {
            held[k] = factors[k] * ofX[xPlaces[k]];
        }
        return held;
    }

    Curve curve(double[] held, double y) {
        double[] ofY = yPowers.of(y);
        double value = 0;
        double slope = 0;
        double bend = 0;
        for (int k = 0; k < held.length; k++) {
            double term = held[k] * ofY[yPlaces[k]];
            value += term;
            slope += slopeFactors[k] * term;
            bend += bendFactors[k] * term;
        }
        return new Curve(value, slope / y, bend / (y * y));
    }

    Slopes slopes(double x, double y) {
        double[] ofX = xPowers.of(x);
        double[] ofY = yPowers.of(y);
        double byX = 0;
        double byXTwice = 0;
        double byY = 0;
        for (int k = 0; k < factors.length; k++) {
            int i = xExponents[k];
            double term = factors[k] * ofX[xPlaces[k]] * ofY[yPlaces[k]];
            byX += i * term;
            byXTwice += i * (i - 1) * term;
            byY += yExponents[k] * term;
        }
        return new Slopes(byX, byXTwice, byY);
    }
}
