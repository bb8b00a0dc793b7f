package org.unmask.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate.Status;
import org.unmask.numerics.Vectors;

/**
 * Profile-likelihood limits: the values of a quantity at which the best log-likelihood has fallen by z^2 / 2.
 * They hold on a bound and for skewed likelihoods. Standard errors, curves and draws are {@link Wald}'s.
 *
 * <p>Given a {@link MatchingPrior}, the limits are those of the {@link ModifiedRoot}, on curves too.
 */
public final class Profile<M> extends Wald<M> {
    /** On a logarithmic scale, a larger standard error would make the search's first step too long. */
    private static final double LARGEST_LOG_ERROR = 1.5;

    /** The modification changes slowly along the profile, so a few searches settle it to within this. */
    private static final double SETTLED = 0.01;

    private static final int MOST_SEARCHES = 4;

    private final Optional<ModifiedRoot<M>> modified;

    public Profile(Fit<M> fit, double confidence) {
        this(fit, confidence, Optional.empty());
    }

    private Profile(Fit<M> fit, double confidence, Optional<ModifiedRoot<M>> modified) {
        super(fit, confidence);
        this.modified = modified;
    }

    @Override
    public Optional<Uncertainty<M>> forFewFailures(MatchingPrior<M> prior) {
        return modifiedBy(prior).map(profile -> profile);
    }

    Optional<Profile<M>> modifiedBy(MatchingPrior<M> prior) {
        return ModifiedRoot.of(fit, prior).map(root -> new Profile<>(fit, confidence, Optional.of(root)));
    }

    boolean isModified() {
        return modified.isPresent();
    }

    @Override
    public List<Estimate> curve(List<Quantity<M>> quantities, Execution execution) {
        return isModified() ? InterpolatedLimits.of(this, quantities, execution) : super.curve(quantities, execution);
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
        double lower = limit(quantity, stdError, direction, -1);
        double upper = limit(quantity, stdError, direction, 1);
        return wald.withLimits(quantity.scale(), lower, upper);
    }

    /** The transformed limit on one side. Where the root cannot be modified, the last limit that was found stands. */
    private double limit(Quantity<M> quantity, double stdError, double[] direction, int side) {
        double root = criticalValue;
        ProfileSearch.Limit limit = new ProfileSearch<>(fit, quantity, stdError, side * root).limit(direction);
        for (int search = 1; search < MOST_SEARCHES && isModified(); search++) {
            double shift = limit.point()
                    .map(point -> modified.orElseThrow().shift(quantity, point))
                    .orElse(Double.NaN);
            double wanted = Math.max(criticalValue - shift, criticalValue / 4);
            if (!(Math.abs(wanted - root) > SETTLED)) {
                break;
            }
            root = wanted;
            ProfileSearch.Limit next = new ProfileSearch<>(fit, quantity, stdError, side * root).limit(direction);
            if (Double.isNaN(next.value())) {
                break;
            }
            limit = next;
        }
        return limit.value();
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
