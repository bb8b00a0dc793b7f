package org.unmask.data.history;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Nelson's nonparametric estimate of the mean number of failures up to each age: a step function from (0, 0). It stays
 * level over ages at which no system is observed.
 */
public record MeanCumulativeFunction(double[] ages, double[] values) {
    /** Failures per unit of weight, where a system's weight may be 1, or its number of sockets. */
    public static MeanCumulativeFunction of(List<History> fleet, ToDoubleFunction<History> weight) {
        var steps = new FailureSteps(fleet, weight);
        double[] means = steps.runningSum(k -> steps.failures[k]);
        int[] rises = steps.rises();
        double[] ages = new double[rises.length + 2];
        double[] values = new double[ages.length];
        for (int i = 0; i < rises.length; i++) {
            ages[i + 1] = steps.ages[rises[i]];
            values[i + 1] = means[rises[i] + 1];
        }
        ages[ages.length - 1] = fleet.stream().mapToDouble(History::end).max().orElse(0);
        values[ages.length - 1] = values[ages.length - 2];
        return new MeanCumulativeFunction(ages, values);
    }
}
