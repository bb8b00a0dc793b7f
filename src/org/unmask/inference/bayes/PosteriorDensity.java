package org.unmask.inference.bayes;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Objective;
import org.unmask.numerics.Vectors;

/**
 * The log posterior, up to a constant, as a function of a <em>position</em>: one unbounded number for each parameter,
 * from its {@link PriorTransform}. The derivatives only steer proposals. Acceptance depends on {@link #logDensity}
 * alone.
 *
 * @param counts how many systems each term stands for
 */
record PosteriorDensity(
        Objective likelihood, SystemLikelihoods systems, double[] counts, List<PriorTransform> transforms)
        implements Objective {
    private static final double FARTHEST = 700;
    private static final double NEAR = 3;

    /** The mode only centres the first proposals, so a tenth of a standard deviation is near enough. */
    private static final Maximiser MODE_SEARCH = new Maximiser(5e-3, 200);

    /** The likelihood's coordinates at a position. */
    double[] point(double[] position) {
        double[] point = new double[position.length];
        Arrays.setAll(point, i -> transforms.get(i).coordinate(position[i]));
        return point;
    }

    /** The log posterior, or the logarithm of an unbiased estimate of it; also writes the terms of the likelihood. */
    double logDensity(double[] position, RandomGenerator random, double[] terms) {
        double[] point = point(position);
        if (!isAllowed(point)) {
            return Double.NEGATIVE_INFINITY;
        }
        systems.evaluate(point, random, terms);
        double sum = logPrior(position) + Vectors.dot(counts, terms);
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    private boolean isAllowed(double[] point) {
        Bounds box = likelihood.bounds();
        for (int i = 0; i < point.length; i++) {
            if (!(point[i] >= box.lower()[i] && point[i] <= box.upper()[i] && Double.isFinite(point[i]))) {
                return false;
            }
        }
        return true;
    }

    private double logPrior(double[] position) {
        double sum = 0;
        for (int i = 0; i < position.length; i++) {
            sum += transforms.get(i).logPrior(position[i]);
        }
        return sum;
    }

    @Override
    public Bounds bounds() {
        return Bounds.join(Collections.nCopies(transforms.size(), Bounds.between(-FARTHEST, FARTHEST)));
    }

    /** Not finite where the likelihood is not defined. */
    @Override
    public double[] gradient(double[] position) {
        double[] point = point(position);
        return isAllowed(point) ? withPrior(position, likelihood.gradient(point)) : Vectors.map(point, x -> Double.NaN);
    }

    private double[] withPrior(double[] position, double[] score) {
        double[] gradient = new double[position.length];
        for (int i = 0; i < position.length; i++) {
            PriorTransform transform = transforms.get(i);
            gradient[i] = score[i] * transform.slope(position[i]) + transform.priorSlope(position[i]);
        }
        return gradient;
    }

    @Override
    public Expansion expand(double[] position) {
        double[] point = point(position);
        if (!isAllowed(point)) {
            return Expansion.impossible(point.length);
        }
        Expansion inner = likelihood.expand(point);
        double[] slopes = new double[point.length];
        Arrays.setAll(slopes, i -> transforms.get(i).slope(position[i]));
        double[][] hessian = new double[point.length][point.length];
        for (int i = 0; i < point.length; i++) {
            for (int j = 0; j < point.length; j++) {
                hessian[i][j] = inner.hessian()[i][j] * slopes[i] * slopes[j];
            }
            PriorTransform transform = transforms.get(i);
            hessian[i][i] +=
                    inner.gradient()[i] * transform.curvature(position[i]) + transform.priorCurvature(position[i]);
        }
        return new Expansion(inner.value() + logPrior(position), withPrior(position, inner.gradient()), hessian);
    }

    /**
     * The posterior mode. The likelihood's maximum may lie far out or outside the priors, so the search starts both
     * from it and from a point nearer to the origin. If both are impossible, it starts from the origin.
     */
    Maximum mode(double[] maximum) {
        double[] far = start(maximum, FARTHEST);
        double[] near = start(maximum, NEAR);
        return MODE_SEARCH
                .highest(this, Arrays.equals(far, near) ? List.of(far) : List.of(far, near))
                .or(() -> MODE_SEARCH.highest(this, List.of(new double[maximum.length])))
                .orElseThrow(() -> new EstimationException("The priors leave no values under which these data are "
                        + "possible. Check that they are in the data's time unit, or widen them ("
                        + PriorChoice.PRIOR.option() + ")."));
    }

    /** The position of a point, with no entry further from 0 than the reach. */
    private double[] start(double[] point, double reach) {
        double[] start = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            double position = transforms.get(i).position(point[i]);
            double limit = Double.isFinite(position) ? reach : NEAR;
            start[i] = Math.max(-limit, Math.min(limit, position));
        }
        return start;
    }
}
