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
     * infinity if it never gets there, and NaN if the target or a value met on the way is NaN.
     */
    public static double invert(DoubleUnaryOperator increasing, double target, double guess) {
        if (target <= 0 || target == Double.POSITIVE_INFINITY) {
            return Math.max(0, target);
        }
        boolean[] undefined = {false};
        // Bounded, so that the solver never meets an infinity. A NaN counts as a root, which ends the search.
        DoubleUnaryOperator excess = logX -> {
            double ratio = increasing.applyAsDouble(Math.exp(logX)) / target;
            undefined[0] |= Double.isNaN(ratio);
            return undefined[0] ? 0 : Math.log(Math.min(1e300, Math.max(1e-300, ratio)));
        };
        double logRoot = solve(excess, guess > 0 && Double.isFinite(guess) ? Math.log(guess) : 0);
        return undefined[0] ? Double.NaN : Math.exp(logRoot);
    }

    /** Brackets the root in steps that double, and then closes in. Infinite if there is no root. */
    private static double solve(DoubleUnaryOperator increasing, double start) {
        double from = start;
        double side = increasing.applyAsDouble(from) < 0 ? 1 : -1;
        for (double step = 0.5; side * from < LARGEST_LOG; step *= 2) {
            double to = Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, from + side * step));
            if (side * increasing.applyAsDouble(to) >= 0) {
                return new BrentSolver(1e-15, 1e-14, 0)
                        .solve(MAX_EVALUATIONS, increasing::applyAsDouble, Math.min(from, to), Math.max(from, to));
            }
            from = to;
        }
        return side * Double.POSITIVE_INFINITY;
    }
}
