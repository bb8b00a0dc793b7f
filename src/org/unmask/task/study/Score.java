package org.unmask.task.study;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well one quantity, or all of them, was estimated in a scenario. Shares are of all data sets.
 *
 * @param relativeWidth the median width of the interval as a share of the true value
 * @param failed the share of fits that gave no estimate or did not converge
 * @param noLimits the share of fits that gave no limits
 * @param open the share of fits whose interval is unbounded
 */
record Score(
        Experiment.Truth truth,
        Errors errors,
        Mean coverage,
        double relativeWidth,
        Mean reliabilityError,
        double failed,
        double noLimits,
        double open) {

    /** The coverage among the fits that gave limits. */
    double coverageOfLimits() {
        return Math.min(1, coverage.value() / (1 - noLimits));
    }

    /** A mean over independent data sets, with its Monte Carlo standard error. */
    record Mean(double value, double error) {
        /** Of the values that are finite. */
        static Mean of(DoubleStream values) {
            double[] finite = values.filter(Double::isFinite).toArray();
            double variance = finite.length > 1 ? StatUtils.variance(finite) : Double.NaN;
            return new Mean(StatUtils.sum(finite) / finite.length, Math.sqrt(variance / finite.length));
        }
    }

    /** A summary of the estimates minus the truth, with the median width of their intervals. */
    record Errors(Mean bias, double medianBias, double rmse, double medianWidth) {
        static final Errors NONE = of(new double[0], DoubleStream.empty());

        static Errors of(double[] errors, DoubleStream widths) {
            double rmse = Math.sqrt(StatUtils.sumSq(errors) / errors.length);
            return new Errors(Mean.of(Arrays.stream(errors)), median(Arrays.stream(errors)), rmse, median(widths));
        }
    }

    /** Of the values that are numbers, infinite ones included. */
    static double median(DoubleStream values) {
        double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
    }
}
