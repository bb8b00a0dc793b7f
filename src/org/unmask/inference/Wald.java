package org.unmask.inference;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.unmask.execution.Seeds;
import org.unmask.inference.Estimate.Status;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.StandardNormal;
import org.unmask.numerics.Vectors;

/**
 * Standard errors by the delta method, and limits that are symmetric on each quantity's {@link Scale}. Coordinates on a
 * bound are held there. Subclasses improve the limits of {@link #estimate}, and keep all else.
 */
public sealed class Wald<M> implements Uncertainty<M> permits Profile, CondensedProfile {
    /** A standard error this large on a logarithmic scale means that the likelihood has no peak in that direction. */
    private static final double RUNAWAY = 100;

    private static final int THRESHOLD_DRAWS = 1000;

    final Fit<M> fit;
    final double confidence;
    final double criticalValue;
    final Covariance covariance;
    final Neighbourhood<M> around;
    private final M model;
    private final ThresholdLimits<M> nearThreshold;

    public Wald(Fit<M> fit, double confidence) {
        double[][] hessian = fit.maximum().expansion().hessian();
        this.fit = fit;
        this.confidence = confidence;
        this.criticalValue = StandardNormal.criticalValue(confidence);
        this.covariance = new Covariance(hessian, i -> !fit.isOnBound(i));
        this.model = fit.model();
        this.around = new Neighbourhood<>(fit.likelihood(), fit.maximum().point(), hessian);
        this.nearThreshold = new ThresholdLimits<>(
                fit.likelihood().hasThreshold() ? draws(THRESHOLD_DRAWS, 1) : List.of(), confidence);
    }

    @Override
    public final M model() {
        return model;
    }

    @Override
    public Estimate estimate(Quantity<M> quantity) {
        return estimateOnCurve(quantity);
    }

    /** Always Wald's limits, which are cheap. */
    @Override
    public final Estimate estimateOnCurve(Quantity<M> quantity) {
        return nearThreshold.mend(byDeltaMethod(quantity), quantity);
    }

    private Estimate byDeltaMethod(Quantity<M> quantity) {
        Scale scale = quantity.scale();
        double centre = quantity.transformed().applyAsDouble(model());
        double value = scale.back(centre);
        if (Double.isNaN(centre)) {
            return Estimate.NOT_IDENTIFIED;
        }
        if (Double.isInfinite(centre)) {
            return Double.isFinite(value) ? Estimate.certain(value) : Estimate.bare(value, Status.INFINITE);
        }
        double[] gradient = around.gradient(quantity);
        if (!Arrays.stream(gradient).allMatch(Double::isFinite)) {
            return Estimate.bare(value, Status.NO_LIMITS);
        }
        if (!covariance.identifies(gradient)) {
            return Estimate.NOT_IDENTIFIED;
        }
        double error = covariance.stdError(gradient);
        if (error == 0 && Arrays.stream(gradient).anyMatch(slope -> slope != 0)) {
            return Estimate.bare(value, Status.ON_BOUND);
        }
        if (scale.isLogarithmic() && error > Math.max(RUNAWAY, Math.abs(centre))) {
            double infinity = Double.POSITIVE_INFINITY;
            return new Estimate(value, Double.NaN, scale.back(-infinity), scale.back(infinity), Status.UNBOUNDED);
        }
        double margin = criticalValue * error;
        return Estimate.of(
                value, error * scale.slope(centre), scale.back(centre - margin), scale.back(centre + margin));
    }

    /** Draws from the normal approximation, as a Latin hypercube so that a few hundred represent it well. */
    @Override
    public final List<M> draws(int count, long seed) {
        SplittableRandom random = Seeds.stream(seed);
        double[][] shifts = new double[count][fit.dimension()];
        for (double[] axis : covariance.axes()) {
            double[] scores = shuffledScores(count, random);
            for (int draw = 0; draw < count; draw++) {
                shifts[draw] = Vectors.along(shifts[draw], axis, scores[draw]);
            }
        }
        Bounds box = fit.likelihood().bounds();
        return Arrays.stream(shifts)
                .map(shift -> fit.likelihood().model(box.move(fit.maximum().point(), shift, 1)))
                .toList();
    }

    private static double[] shuffledScores(int count, SplittableRandom random) {
        double[] scores = new double[count];
        for (int i = 0; i < count; i++) {
            int place = random.nextInt(i + 1);
            scores[i] = scores[place];
            scores[place] = StandardNormal.quantile((i + 0.5) / count);
        }
        return scores;
    }
}
