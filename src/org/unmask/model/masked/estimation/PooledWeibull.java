package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.unmask.data.life.LifeData;

/**
 * A rough Weibull fit to the systems' lives, which ignores causes and puts each failure between inspections in the
 * middle. It sets the unit of time and the starting values.
 */
final class PooledWeibull {
    private static final double SMALLEST_SHAPE = 0.05;
    private static final double LARGEST_SHAPE = 1e6;

    /** The geometric mean of the ages at failure. */
    final double unit;

    final double shape;

    private final double[] logAges;
    private final double[] logEntries;
    private final double[] weights;
    private final double failures;
    private final double logUnit;
    private final double logOldest;

    /** Without a shape to find, it is the exponential fit. */
    PooledWeibull(LifeData data, boolean findShape) {
        IntStream all = IntStream.range(0, data.size());
        int[] rows = all.filter(row -> data.time(row) > 0).toArray();
        logAges = new double[rows.length];
        logEntries = new double[rows.length];
        weights = new double[rows.length];
        failures = data.failures();
        double failed = 0;
        double sumOfLogs = 0;
        double sumOfWidths = 0;
        for (int i = 0; i < rows.length; i++) {
            logAges[i] = Math.log(typicalAge(data, rows[i]));
            logEntries[i] = Math.log(data.entry(rows[i]));
            weights[i] = data.count(rows[i]);
            if (data.status(rows[i]).isFailure()) {
                failed += weights[i];
                sumOfLogs += weights[i] * logAges[i];
                sumOfWidths += weights[i] * (1 - data.lastOk(rows[i]) / data.time(rows[i]));
            }
        }
        logOldest = Arrays.stream(logAges).max().orElse(Double.NEGATIVE_INFINITY);
        logUnit = failed > 0 ? sumOfLogs / failed : logOldest;
        unit = Math.exp(logUnit);
        // Inspections cannot show a spread much narrower than their intervals.
        shape = findShape ? bestShape(Math.min(LARGEST_SHAPE, 3 * failed / sumOfWidths)) : 1;
    }

    static double typicalAge(LifeData data, int row) {
        return data.lastOk(row) / 2 + data.time(row) / 2;
    }

    /** The system's cumulative hazard at the unit age, fitted with the given shape. */
    double cumulativeHazard(double withShape) {
        return failures * Math.exp(-logExposure(withShape));
    }

    private double bestShape(double largest) {
        var profile = new UnivariateObjectiveFunction(logShape -> logShape - logExposure(Math.exp(logShape)));
        var range = new SearchInterval(Math.log(SMALLEST_SHAPE), Math.log(largest), 0);
        var search = new BrentOptimizer(1e-3, 1e-2);
        return Math.exp(search.optimize(new MaxEval(200), profile, GoalType.MAXIMIZE, range)
                .getPoint());
    }

    /** log of the sum of age^k - entry^k, in the unit of time. */
    private double logExposure(double k) {
        double sum = Double.MIN_NORMAL;
        for (int i = 0; i < weights.length; i++) {
            double entered = logEntries[i] > Double.NEGATIVE_INFINITY ? Math.exp(k * (logEntries[i] - logOldest)) : 0;
            sum += weights[i] * (Math.exp(k * (logAges[i] - logOldest)) - entered);
        }
        return Math.log(sum) + k * (logOldest - logUnit);
    }
}
