package org.unmask.kind.covariate;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.unmask.inference.Estimate;
import org.unmask.inference.Fit;
import org.unmask.inference.ModelParameter;
import org.unmask.numerics.Roots;
import org.unmask.numerics.StandardNormal;

/**
 * An effect whose likelihood rises for ever on one side, as that of a level without failures does. It has no estimate
 * and one limit. Towards the open side the log-likelihood's shortfall dies away exponentially, so two points give it.
 *
 * @param limit the effect at which the profile log-likelihood falls short by z^2 / 2
 * @param perLogShortfall how far the effect moves as the logarithm of the shortfall rises by 1
 */
record RunawayEffect(double limit, double criticalValue, double perLogShortfall) {
    /** Less curvature than this, in a coordinate whose unit is a factor e in life, is none. */
    private static final double FLAT = 1e-6;

    /** The second point has this share of the shortfall at the limit. */
    private static final double SMALL_SHARE = 0.05;

    static boolean isFlat(Fit<?> fit, int coordinate) {
        return Math.abs(fit.maximum().expansion().hessian()[coordinate][coordinate]) < FLAT;
    }

    /** Of a coordinate that {@link #isFlat}; empty if it has no limit on either side. */
    static Optional<RunawayEffect> of(Fit<?> fit, int coordinate, ModelParameter effect, double confidence) {
        double end = fit.maximum().point()[coordinate];
        double z = StandardNormal.criticalValue(confidence);
        DoubleUnaryOperator back = distance -> end - Math.copySign(distance, end);
        DoubleUnaryOperator shortfall = distance -> {
            double highest = HeldClimb.highest(fit, new int[] {coordinate}, back.applyAsDouble(distance));
            return Double.isNaN(highest) ? Double.POSITIVE_INFINITY : fit.logLikelihood() - highest;
        };
        double far = Roots.invert(shortfall, z * z / 2, Math.abs(end));
        if (!(far < 100 + Math.abs(end))) {
            return Optional.empty();
        }
        double near = Roots.invert(shortfall, SMALL_SHARE * z * z / 2, far);
        double limit = effect.value(back.applyAsDouble(far));
        double slope = (effect.value(back.applyAsDouble(near)) - limit) / Math.log(SMALL_SHARE);
        return Optional.of(new RunawayEffect(limit, z, slope));
    }

    Estimate estimate() {
        double infinity = Double.POSITIVE_INFINITY;
        return perLogShortfall < 0
                ? new Estimate(Double.NaN, Double.NaN, limit, infinity, Estimate.Status.UNBOUNDED)
                : new Estimate(Double.NaN, Double.NaN, -infinity, limit, Estimate.Status.UNBOUNDED);
    }

    /**
     * The draw with this rank, from 0 to 1: twice the shortfall is chi-squared. For a level without failures that is
     * Jeffreys's posterior of its expected failures.
     */
    double draw(double rank) {
        double z = StandardNormal.quantile((1 + rank) / 2);
        return limit + perLogShortfall * 2 * Math.log(z / criticalValue);
    }
}
