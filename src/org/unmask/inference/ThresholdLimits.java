package org.unmask.inference;

import java.util.Arrays;
import java.util.List;

/**
 * Limits of a reliability near a failure-free time, where the delta method fails. Before that time the estimate is 1
 * and has no slope, although the time itself is uncertain; just after it, the slope on Wald's scale has no bound.
 *
 * @param draws from the normal approximation; none if the model has no threshold
 */
record ThresholdLimits<M>(List<M> draws, double confidence) {
    /** Wald's limits stand while they span less than this on their scale, on which 1 is a factor of e. */
    private static final double WIDEST = 2;

    /** Wald's estimate, with the percentiles of the draws as its limits where its own are not to be trusted. */
    Estimate mend(Estimate wald, Quantity<M> quantity) {
        Scale scale = quantity.scale();
        if (draws.isEmpty()
                || scale != Scale.SURVIVAL
                || Double.isNaN(wald.value())
                || scale.forward(wald.upper()) - scale.forward(wald.lower()) < WIDEST) {
            return wald;
        }
        double[] values = draws.stream().mapToDouble(quantity::value).toArray();
        Arrays.sort(values);
        int outside = (int) ((1 - confidence) / 2 * values.length);
        return Estimate.of(
                wald.value(),
                wald.stdError(),
                Math.min(wald.value(), values[outside]),
                Math.max(wald.value(), values[values.length - 1 - outside]));
    }
}
