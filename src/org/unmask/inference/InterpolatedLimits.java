package org.unmask.inference;

import java.util.Arrays;
import java.util.List;
import org.unmask.execution.Execution;

/**
 * Costly limits for every point of a curve, from those of a few. How many Wald half-widths away each limit lies changes
 * slowly along a curve, so that is interpolated, between points that are added until it is nearly straight.
 */
final class InterpolatedLimits<M> {
    /** A stretch is straight if its middle is within this share of the line between its ends. */
    private static final double STRAIGHT = 0.02;

    /** No longer stretch is taken to be straight. */
    private static final int LONGEST = 32;

    private final Wald<M> method;
    private final List<Quantity<M>> quantities;
    private final Execution execution;
    private final Estimate[] estimates;
    private final double[] centres;
    private final double[] errors;

    private InterpolatedLimits(Wald<M> method, List<Quantity<M>> quantities, Execution execution) {
        this.method = method;
        this.quantities = quantities;
        this.execution = execution;
        estimates = quantities.stream().map(method::estimateOnCurve).toArray(Estimate[]::new);
        centres = quantities.stream()
                .mapToDouble(quantity -> quantity.transformed().applyAsDouble(method.model()))
                .toArray();
        errors = new double[centres.length];
        Arrays.setAll(
                errors, i -> estimates[i].stdError() / quantities.get(i).scale().slope(centres[i]));
    }

    static <M> List<Estimate> of(Wald<M> method, List<Quantity<M>> quantities, Execution execution) {
        var curve = new InterpolatedLimits<>(method, quantities, execution);
        int last = quantities.size() - 1;
        if (last >= 0) {
            curve.fill(0, curve.compute(0), last, curve.compute(last));
        }
        return List.of(curve.estimates);
    }

    /** How many standard errors away the limits lie, with their sign; not finite where that has no meaning. */
    private record Reach(double lower, double upper) {
        Reach towards(Reach other, double share) {
            return new Reach(between(lower, other.lower, share), between(upper, other.upper, share));
        }

        private static double between(double from, double to, double share) {
            return from == to ? from : from + share * (to - from);
        }

        boolean isNear(Reach other) {
            return isNear(lower, other.lower) && isNear(upper, other.upper);
        }

        private static boolean isNear(double a, double b) {
            return a == b || Math.abs(a / b - 1) < STRAIGHT;
        }
    }

    private Reach compute(int i) {
        execution.checkCancelled();
        Scale scale = quantities.get(i).scale();
        estimates[i] = method.estimate(quantities.get(i));
        return new Reach(
                (scale.forward(estimates[i].lower()) - centres[i]) / errors[i],
                (scale.forward(estimates[i].upper()) - centres[i]) / errors[i]);
    }

    private void fill(int first, Reach atFirst, int last, Reach atLast) {
        if (last - first < 2) {
            return;
        }
        int middle = (first + last) / 2;
        Reach atMiddle = compute(middle);
        Reach line = atFirst.towards(atLast, (middle - first) / (double) (last - first));
        if (last - first <= LONGEST && atMiddle.isNear(line)) {
            interpolate(first, atFirst, middle, atMiddle);
            interpolate(middle, atMiddle, last, atLast);
        } else {
            fill(first, atFirst, middle, atMiddle);
            fill(middle, atMiddle, last, atLast);
        }
    }

    private void interpolate(int first, Reach atFirst, int last, Reach atLast) {
        for (int i = first + 1; i < last; i++) {
            Reach reach = atFirst.towards(atLast, (i - first) / (double) (last - first));
            estimates[i] = estimates[i].withLimits(
                    quantities.get(i).scale(),
                    centres[i] + reach.lower * errors[i],
                    centres[i] + reach.upper * errors[i]);
        }
    }
}
