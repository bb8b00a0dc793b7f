package org.unmask.kind.forecast;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Quadrature;
import org.unmask.numerics.Roots;
import org.unmask.numerics.Vectors;
import org.unmask.system.ComponentModel;
import org.unmask.system.SystemLife;

/**
 * The age at which a planned replacement makes the long-run cost least (Barlow and Hunter's two policies). Rates are
 * costs per unit of age.
 *
 * @param age infinite if it is best to wait for the failure
 * @param rateWithout the rate with no planned replacement; NaN for a system that is repaired
 */
public record Replacement(double age, double rate, double rateWithout) {
    /** What a failure and a planned replacement each cost in all. */
    public record Prices(double failure, double planned) {}

    private static final int GRID_POINTS = 160;

    /** A smaller saving is not worth a plan. */
    private static final double LEAST_SAVING = 1e-3;

    /** The cumulative hazard by which all have failed. */
    private static final double END_OF_LIFE = 30;

    public static Replacement ofPart(Lifetime life, Prices prices) {
        return renewed(life::cumulativeHazard, life.quantile(0.5), life.mean(), prices);
    }

    /** For a system that is replaced as a whole. */
    static Replacement ofSystem(ComponentModel model, Prices prices) {
        double typicalAge = model.components().get(0).life().quantile(0.5);
        SystemLife system = SystemLife.of(model);
        return renewed(system::cumulativeHazard, typicalAge, system.mean(), prices);
    }

    /** Minimises (planned + failure * expected repairs by the age) / age, searching far beyond the typical age. */
    public static Replacement ofRepaired(DoubleUnaryOperator expectedRepairs, double typicalAge, Prices prices) {
        double ratio = prices.planned() / prices.failure();
        double[] logAges = logGrid(
                Math.min(typicalAge, Roots.invert(expectedRepairs, 1e-3 * ratio, 1)),
                Math.max(1e3 * typicalAge, Roots.invert(expectedRepairs, 1e3 * ratio, 1)));
        DoubleUnaryOperator rate =
                age -> (prices.planned() + prices.failure() * expectedRepairs.applyAsDouble(age)) / age;
        double age = cheapest(rate, logAges);
        return new Replacement(age, Double.isFinite(age) ? rate.applyAsDouble(age) : Double.NaN, Double.NaN);
    }

    /** Minimises (planned R + failure (1 - R)) / the integral of R. */
    private static Replacement renewed(
            DoubleUnaryOperator cumulativeHazard, double typicalAge, double mean, Prices prices) {
        double earliest = 1e-6 * Math.min(1, prices.planned() / prices.failure());
        double first = Roots.invert(cumulativeHazard, earliest, typicalAge);
        double[] logAges = logGrid(first, Roots.invert(cumulativeHazard, END_OF_LIFE, typicalAge));
        DoubleUnaryOperator reliability = age -> Math.exp(-cumulativeHazard.applyAsDouble(age));
        double[] served = new double[GRID_POINTS];
        served[0] = Math.exp(logAges[0]);
        for (int i = 1; i < GRID_POINTS; i++) {
            served[i] = served[i - 1] + integral(reliability, logAges[i - 1], logAges[i]);
        }
        DoubleUnaryOperator rate = age -> {
            int found = Arrays.binarySearch(logAges, Math.log(age));
            int below = found >= 0 ? found : Math.max(0, -found - 2);
            double failing = -Math.expm1(-cumulativeHazard.applyAsDouble(age));
            return (prices.planned() * (1 - failing) + prices.failure() * failing)
                    / (served[below] + integral(reliability, logAges[below], Math.log(age)));
        };
        // Not the integral over the grid, beyond which a long tail still holds much of the mean.
        double without = prices.failure() / mean;
        double age = cheapest(rate, logAges);
        return Double.isFinite(age) && rate.applyAsDouble(age) < (1 - LEAST_SAVING) * without
                ? new Replacement(age, rate.applyAsDouble(age), without)
                : new Replacement(Double.POSITIVE_INFINITY, without, without);
    }

    private static double[] logGrid(double from, double to) {
        if (Double.isNaN(from) || Double.isNaN(to)) {
            throw new EstimationException("The model gives no failure rate at some ages, so no age of replacement can"
                    + " be found. Check its parameters, or fit it again.");
        }
        double first = Math.max(1e-200, Math.min(1e199, from));
        double last = Math.min(1e200, Math.max(1e-199, to));
        return Vectors.grid(Math.log(first), Math.log(last), GRID_POINTS);
    }

    /** Integrates over at most one step of the grid, in the logarithm of age. */
    private static double integral(DoubleUnaryOperator function, double logFrom, double logTo) {
        return Quadrature.THREE_POINT.integrate(
                log -> Math.exp(log) * function.applyAsDouble(Math.exp(log)), logFrom, logTo);
    }

    /** Infinite if the rate is least at the end of the grid. */
    private static double cheapest(DoubleUnaryOperator rate, double[] logAges) {
        double[] rates = Arrays.stream(logAges).map(Math::exp).map(rate).toArray();
        int best = rates.length - 1;
        for (int i = best - 1; i >= 0; i--) {
            best = rates[i] < rates[best] * (1 - 1e-12) ? i : best;
        }
        if (best == rates.length - 1) {
            return Double.POSITIVE_INFINITY;
        }
        var bracket = new SearchInterval(
                Math.exp(logAges[Math.max(0, best - 1)]), Math.exp(logAges[best + 1]), Math.exp(logAges[best]));
        var objective = new UnivariateObjectiveFunction(rate::applyAsDouble);
        return new BrentOptimizer(1e-9, Double.MIN_NORMAL)
                .optimize(new MaxEval(1000), GoalType.MINIMIZE, objective, bracket)
                .getPoint();
    }

    /** The share of the cost that the plan saves. */
    public double saving() {
        return 1 - rate / rateWithout;
    }
}
