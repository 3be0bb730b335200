package dev.fireside.engine.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The excess air of highest efficiency. Li et al. step the air ratio by 0.02 for as long as efficiency rises; the top
 * then lies within a step of their answer, where Brent's method finds it.
 *
 * @param steps the excess airs that the climb stood on, ending with the paper's answer
 */
record HillClimb(List<Double> steps, double bestPct) {
    private static final double STEP_PCT = 2;
    private static final double TOLERANCE_PCT = 0.05;

    static HillClimb of(DoubleUnaryOperator efficiency, double startPct, double leastPct, double mostPct) {
        DoubleUnaryOperator held = excess -> Math.max(leastPct, Math.min(mostPct, excess));
        List<Double> steps = new ArrayList<>();
        double here = held.applyAsDouble(startPct);
        double height = efficiency.applyAsDouble(here);
        steps.add(here);
        double step = efficiency.applyAsDouble(held.applyAsDouble(here + STEP_PCT)) > height ? STEP_PCT : -STEP_PCT;
        double next = held.applyAsDouble(here + step);
        while (efficiency.applyAsDouble(next) > height) {
            here = next;
            height = efficiency.applyAsDouble(here);
            steps.add(here);
            next = held.applyAsDouble(here + step);
        }
        double low = held.applyAsDouble(here - STEP_PCT);
        double high = held.applyAsDouble(here + STEP_PCT);
        if (high - low < TOLERANCE_PCT) {
            return new HillClimb(steps, here);
        }
        var top = new BrentOptimizer(1e-9, TOLERANCE_PCT)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(efficiency::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(low, high));
        return new HillClimb(steps, top.getValue() > height ? top.getPoint() : here);
    }
}
