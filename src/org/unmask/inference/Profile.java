package org.unmask.inference;

import java.util.Arrays;
import org.unmask.inference.Estimate.Status;
import org.unmask.numerics.Vectors;

/**
 * Profile-likelihood limits: the values of a quantity at which the best log-likelihood has fallen by z^2 / 2.
 * They hold on a bound and for skewed likelihoods. Standard errors, curves and draws are {@link Wald}'s.
 */
public final class Profile<M> extends Wald<M> {
    /** On a logarithmic scale, a larger standard error would make the search's first step too long. */
    private static final double LARGEST_LOG_ERROR = 1.5;

    public Profile(Fit<M> fit, double confidence) {
        super(fit, confidence);
    }

    @Override
    public Estimate estimate(Quantity<M> quantity) {
        Estimate wald = estimateOnCurve(quantity);
        boolean finite = Double.isFinite(quantity.transformed().applyAsDouble(model()));
        if (!finite || wald.status() == Status.NOT_IDENTIFIED || wald.status() == Status.NO_LIMITS) {
            return wald;
        }
        double[] gradient = around.gradient(quantity);
        double[] direction = wald.status() == Status.ON_BOUND ? offBound(gradient) : covariance.times(gradient);
        double variance = Vectors.dot(gradient, direction);
        if (!(variance > 0)) {
            return wald;
        }
        Arrays.setAll(direction, i -> direction[i] / variance);
        double stdError = Math.sqrt(variance);
        if (quantity.scale().isLogarithmic()) {
            stdError = Math.min(stdError, LARGEST_LOG_ERROR);
        }
        double lower = new ProfileSearch<>(fit, quantity, stdError, -criticalValue).limit(direction);
        double upper = new ProfileSearch<>(fit, quantity, stdError, criticalValue).limit(direction);
        return wald.withLimits(quantity.scale().back(lower), quantity.scale().back(upper));
    }

    /**
     * The direction of the search when the quantity depends only on coordinates that lie on a bound. These have no
     * covariance, so each is given a variance from the likelihood's slope and curvature there.
     */
    private double[] offBound(double[] gradient) {
        double[] slope = fit.maximum().expansion().gradient();
        double[][] hessian = fit.maximum().expansion().hessian();
        double[] direction = new double[gradient.length];
        Arrays.setAll(direction, i -> gradient[i] / Math.max(Math.abs(hessian[i][i]) + slope[i] * slope[i], 1e-12));
        return direction;
    }
}
