package org.unmask.inference;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Objective;

/**
 * Tells the bounds that only confine a search from those of the model, so that the former are never taken for limits.
 * A model's own bounds lie at 0 or 1: a rate of 0, a probability of 1, the logarithm of a share of 1.
 */
final class SearchBounds {
    /** A bound beyond these stands for an infinite coordinate, as a least log shape does. */
    private static final double REMOTE_BELOW = -2;

    private static final double REMOTE_ABOVE = 100;

    /** A bound holds a search back if going as far again would gain this much log-likelihood. */
    private static final double LEAST_GAIN = 0.1;

    /** Whether a bound of the search holds a maximum back. */
    enum Hold {
        NONE,
        /** One that guards the model, such as a steepest wear-out. It is no limit, but other limits may rest on it. */
        GUARD,
        /** One that stands for infinity. Nothing that depends on it is a limit. */
        REMOTE
    }

    private SearchBounds() {}

    static Hold hold(Bounds bounds, Maximum end) {
        Hold hold = Hold.NONE;
        for (int i = 0; i < bounds.dimension(); i++) {
            double at = end.point()[i];
            double slope = end.expansion().gradient()[i];
            boolean pushes = slope < 0 ? at <= bounds.lower()[i] : at >= bounds.upper()[i];
            boolean isFree = bounds.lower()[i] < bounds.upper()[i];
            if (pushes && isFree && isOfSearch(at) && Math.abs(slope) * Math.max(1, Math.abs(at)) > LEAST_GAIN) {
                if (at < REMOTE_BELOW || at > REMOTE_ABOVE) {
                    return Hold.REMOTE;
                }
                hold = Hold.GUARD;
            }
        }
        return hold;
    }

    /**
     * Whether the point is on an upper bound just beyond which the data are impossible, as a failure-free time is at
     * the first failure. That bound is a true limit.
     */
    static boolean isLastPossible(Objective likelihood, double[] point) {
        double[] upper = likelihood.bounds().upper();
        double[] further = point.clone();
        Arrays.setAll(further, i -> point[i] >= upper[i] && isOfSearch(upper[i]) ? point[i] * (1 + 1e-6) : point[i]);
        return !Double.isFinite(likelihood.value(further));
    }

    private static boolean isOfSearch(double bound) {
        return bound != 0 && bound != 1 && Double.isFinite(bound);
    }

    /** The estimate without any limit that is just the quantity's value on a bound, as that of many replicates is. */
    static <M> Estimate opened(Estimate estimate, Quantity<M> quantity, Fit<M> fit) {
        Scale scale = quantity.scale();
        boolean lower = isOnBound(estimate.lower(), quantity, fit);
        boolean upper = isOnBound(estimate.upper(), quantity, fit);
        return lower || upper
                ? estimate.withLimits(
                        scale,
                        lower ? Double.NEGATIVE_INFINITY : scale.forward(estimate.lower()),
                        upper ? Double.POSITIVE_INFINITY : scale.forward(estimate.upper()))
                : estimate;
    }

    /** Only a quantity that depends on a single coordinate has one value on a bound. */
    private static <M> boolean isOnBound(double limit, Quantity<M> quantity, Fit<M> fit) {
        double[] point = fit.maximum().point().clone();
        double[][] hessian = fit.maximum().expansion().hessian();
        double[] gradient = new Neighbourhood<>(fit.likelihood(), point, hessian).gradient(quantity);
        int[] used =
                IntStream.range(0, point.length).filter(i -> gradient[i] != 0).toArray();
        if (used.length != 1) {
            return false;
        }
        Bounds bounds = fit.likelihood().bounds();
        boolean isBelow = (limit < quantity.value(fit.model())) == (gradient[used[0]] > 0);
        point[used[0]] = (isBelow ? bounds.lower() : bounds.upper())[used[0]];
        return isOfSearch(point[used[0]])
                && Math.abs(quantity.value(fit.likelihood().model(point)) - limit) <= 1e-9 * Math.abs(limit);
    }
}
