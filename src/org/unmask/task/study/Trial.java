package org.unmask.task.study;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.unmask.inference.Estimate;

/**
 * The estimates and limits that one method gave for one data set.
 * The arrays follow the scenario's quantities, and are NaN where it gave none.
 *
 * @param fault why the fit failed; empty if it converged
 * @param failures how many the data hold
 * @param reliabilityErrors the mean absolute error of each component's reliability
 */
record Trial(
        String fault, double failures, double[] values, double[] lower, double[] upper, double[] reliabilityErrors) {
    /** A trial without any estimate, to be filled in. */
    static Trial blank(String fault, double failures, int quantities, int components) {
        return new Trial(
                fault, failures, missing(quantities), missing(quantities), missing(quantities), missing(components));
    }

    private static double[] missing(int length) {
        return DoubleStream.generate(() -> Double.NaN).limit(length).toArray();
    }

    /** The upper limit of an infinite estimate is infinite too. */
    void set(int quantity, Estimate estimate) {
        values[quantity] = estimate.value();
        lower[quantity] = estimate.lower();
        upper[quantity] = estimate.value() == Double.POSITIVE_INFINITY ? estimate.value() : estimate.upper();
    }

    boolean hasFailed(int quantity) {
        return !fault.isEmpty() || !Double.isFinite(values[quantity]);
    }

    /** Why some estimate is missing or not to be trusted; empty if none is. */
    String problem() {
        boolean partial = fault.isEmpty() && Arrays.stream(values).anyMatch(value -> !Double.isFinite(value));
        return partial ? "The data did not support an estimate of every component or phase." : fault;
    }

    /** What is wrong with one quantity; empty if nothing is. */
    String note(int quantity) {
        if (hasFailed(quantity)) {
            return problem();
        }
        if (!hasLimits(quantity)) {
            return "No limit was found.";
        }
        return Double.isFinite(width(quantity)) ? "" : "The interval is open on one side.";
    }

    /** Limits that are missing cover nothing, and one that is infinite covers all on its side. */
    boolean covers(int quantity, double truth) {
        return lower[quantity] <= truth && truth <= upper[quantity];
    }

    boolean hasLimits(int quantity) {
        return !Double.isNaN(lower[quantity]) && !Double.isNaN(upper[quantity]);
    }

    /** Infinite if a limit is missing. */
    double width(int quantity) {
        double width = upper[quantity] - lower[quantity];
        return Double.isNaN(width) ? Double.POSITIVE_INFINITY : width;
    }
}
