package org.unmask.data.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Nelson's nonparametric estimate of the mean number of failures up to each age: a step function from (0, 0). */
public record MeanCumulativeFunction(double[] ages, double[] values) {
    /** Failures per unit of weight, where a system's weight may be 1, or its number of sockets. */
    public static MeanCumulativeFunction of(List<History> fleet, ToDoubleFunction<History> weight) {
        double[] failures =
                fleet.stream().flatMapToDouble(h -> Arrays.stream(h.failures())).toArray();
        Arrays.sort(failures);
        // How the weight under observation changes just before each failure.
        double[] change = new double[failures.length + 1];
        double oldest = 0;
        for (History history : fleet) {
            change[countBelow(failures, history.entry())] += weight.applyAsDouble(history);
            change[countBelow(failures, Math.nextUp(history.end()))] -= weight.applyAsDouble(history);
            oldest = Math.max(oldest, history.end());
        }
        double[] ages = new double[failures.length + 2];
        double[] values = new double[ages.length];
        double observed = 0;
        for (int i = 0; i < failures.length; i++) {
            observed += change[i];
            ages[i + 1] = failures[i];
            values[i + 1] = values[i] + 1 / observed;
        }
        ages[ages.length - 1] = oldest;
        values[ages.length - 1] = values[ages.length - 2];
        return new MeanCumulativeFunction(ages, values);
    }

    private static int countBelow(double[] ascending, double limit) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
