package dev.fireside.engine.steam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A plan for some whole powers of a number, each the product of two before it: Math.pow is far slower. */
final class Powers {
    private static final int GIVEN = 3;

    private final List<Integer> exponents = new ArrayList<>(List.of(0, 1, -1));
    private final int[] left;
    private final int[] right;

    Powers(int[] wanted) {
        List<int[]> products = new ArrayList<>();
        Arrays.stream(wanted)
                .boxed()
                .sorted((one, other) -> Math.abs(one) - Math.abs(other))
                .forEach(exponent -> plan(exponent, products));
        left = products.stream().mapToInt(product -> product[0]).toArray();
        right = products.stream().mapToInt(product -> product[1]).toArray();
    }

    /** Where {@link #of} puts the power of a wanted exponent. */
    int place(int exponent) {
        return exponents.indexOf(exponent);
    }

    double[] of(double base) {
        double[] powers = new double[GIVEN + left.length];
        powers[0] = 1;
        powers[1] = base;
        powers[2] = 1 / base;
        for (int k = 0; k < left.length; k++) {
            powers[GIVEN + k] = powers[left[k]] * powers[right[k]];
        }
        return powers;
    }

    /** Of the pairs already planned, the most even is taken, so that few products wait for each other. */
    private int plan(int exponent, List<int[]> products) {
        if (!exponents.contains(exponent)) {
            int part = exponent / 2;
            while (part != 0 && !(exponents.contains(part) && exponents.contains(exponent - part))) {
                part -= Integer.signum(exponent);
            }
            part = part == 0 ? exponent / 2 : part;
            products.add(new int[] {plan(part, products), plan(exponent - part, products)});
            exponents.add(exponent);
        }
        return place(exponent);
    }
}
