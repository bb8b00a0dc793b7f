package org.unmask.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Inverts increasing functions of a positive argument, such as a cumulative hazard. */
public final class Roots {
    private static final double LARGEST_LOG = 700;
    private static final int MAX_EVALUATIONS = 1000;

    private Roots() {}

    /**
     * The x at which the function reaches a positive target, to about 13 digits: 0 if it always lies above the target,
     * and infinity if it never gets there.
     */
    public static double invert(DoubleUnaryOperator increasing, double target, double guess) {
        // Bounded, so that the solver never meets an infinity.
        DoubleUnaryOperator excess = logX -> {
            double ratio = increasing.applyAsDouble(Math.exp(logX)) / target;
            return Math.log(Math.min(1e300, Math.max(1e-300, ratio)));
        };
        double from = guess > 0 && Double.isFinite(guess) ? Math.log(guess) : 0;
        double side = excess.applyAsDouble(from) < 0 ? 1 : -1;
        for (double step = 0.5; side * from < LARGEST_LOG; step *= 2) {
            double to = Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, from + side * step));
            if (side * excess.applyAsDouble(to) >= 0) {
                var solver = new BrentSolver(1e-15, 1e-14, 0);
                return Math.exp(
                        solver.solve(MAX_EVALUATIONS, excess::applyAsDouble, Math.min(from, to), Math.max(from, to)));
            }
            from = to;
        }
        return side > 0 ? Double.POSITIVE_INFINITY : 0;
    }
}
