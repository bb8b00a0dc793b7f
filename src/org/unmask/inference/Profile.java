package org.unmask.inference;

import java.util.List;
import org.unmask.inference.Estimate.Status;
import org.unmask.numerics.StandardNormal;
import org.unmask.numerics.Vectors;

/**
 * Profile-likelihood limits: the values of a quantity at which the best log-likelihood has fallen by z^2 / 2.
 * They hold on a bound and for skewed likelihoods. Standard errors, curves and draws are {@link Wald}'s.
 */
public final class Profile<M> implements Uncertainty<M> {
    /** On a logarithmic scale, a larger standard error would make the search's first step too long. */
    private static final double LARGEST_LOG_ERROR = 1.5;

    private final Fit<M> fit;
    private final Wald<M> wald;
    private final double criticalValue;

    public Profile(Fit<M> fit, double confidence) {
        this.fit = fit;
        this.wald = new Wald<>(fit, confidence);
        this.criticalValue = StandardNormal.criticalValue(confidence);
    }

    @Override
    public M model() {
        return wald.model();
    }

    @Override
    public Estimate estimate(Quantity<M> quantity) {
        Estimate first = wald.estimate(quantity);
        boolean finite = Double.isFinite(quantity.transformed().applyAsDouble(model()));
        if (!finite || first.status() == Status.NOT_IDENTIFIED || first.status() == Status.NO_LIMITS) {
            return first;
        }
        double[] gradient = wald.gradient(quantity);
        double[] direction = first.status() == Status.ON_BOUND
                ? offBound(gradient)
                : wald.covariance().times(gradient);
        double variance = Vectors.dot(gradient, direction);
        if (!(variance > 0)) {
            return first;
        }
        for (int i = 0; i < direction.length; i++) {
            direction[i] /= variance;
        }
        double stdError = Math.sqrt(variance);
        if (quantity.scale().isLogarithmic()) {
            stdError = Math.min(stdError, LARGEST_LOG_ERROR);
        }
        double lower = new ProfileSearch<>(fit, quantity, stdError, -criticalValue).limit(direction);
        double upper = new ProfileSearch<>(fit, quantity, stdError, criticalValue).limit(direction);
        return first.withLimits(quantity.scale().back(lower), quantity.scale().back(upper));
    }

    /** Stands in for the covariance times the gradient when only coordinates on a bound can move the quantity. */
    private double[] offBound(double[] gradient) {
        double[] slope = fit.maximum().expansion().gradient();
        double[][] hessian = fit.maximum().expansion().hessian();
        double[] direction = new double[gradient.length];
        for (int i = 0; i < direction.length; i++) {
            direction[i] = gradient[i] / Math.max(Math.abs(hessian[i][i]) + slope[i] * slope[i], 1e-12);
        }
        return direction;
    }

    @Override
    public Estimate estimateOnCurve(Quantity<M> quantity) {
        return wald.estimate(quantity);
    }

    @Override
    public List<M> draws(int count, long seed) {
        return wald.draws(count, seed);
    }
}
