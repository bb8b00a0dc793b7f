package org.unmask.inference.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Ridge;
import org.unmask.numerics.Maximum;

/** What the chains sample: the posterior, with each lifetime's {@link Ridge} straightened. */
record StraightenedPosterior(PosteriorDensity density, List<Ridge> ridges) {
    /** If the prior supplies more than this share of the curvature in a scale, that scale is left as it is. */
    private static final double MOST_PRIOR_SHARE = 0.1;

    static StraightenedPosterior of(PosteriorDensity density, ParameterMap map, Maximum mode, Proposal laplace) {
        List<Ridge> ridges = new ArrayList<>();
        for (int scale = 0; scale < mode.point().length; scale++) {
            int slot = map.shapeSlotOf(scale);
            int shape = slot < 0 ? -1 : map.coordinateOf(slot);
            PriorTransform transform = density.transforms().get(scale);
            double share = transform.priorCurvature(mode.point()[scale])
                    / mode.expansion().hessian()[scale][scale];
            if (shape >= 0
                    && transform.isLogarithm()
                    && density.transforms().get(shape).isLogarithm()
                    && Math.abs(share) < MOST_PRIOR_SHARE) {
                double power = -map.slots().get(slot).parameter().sign();
                ridges.add(Ridge.through(mode.point(), shape, scale, power, laplace.slope(scale, shape)));
            }
        }
        return new StraightenedPosterior(density, ridges);
    }

    /** The position with each ridge's log scale put back. */
    private double[] unstraightened(double[] position) {
        double[] own = position.clone();
        ridges.forEach(ridge -> own[ridge.scale()] = ridge.logScale(position));
        return own;
    }

    /** The likelihood's coordinates at a position. */
    double[] point(double[] position) {
        return density.point(unstraightened(position));
    }

    /** See {@link PosteriorDensity#logDensity}. */
    double logDensity(double[] position, RandomGenerator random, double[] terms) {
        return density.logDensity(unstraightened(position), random, terms)
                + ridges.stream()
                        .mapToDouble(ridge -> ridge.logJacobian(position))
                        .sum();
    }

    double[] gradient(double[] position) {
        double[] gradient = density.gradient(unstraightened(position));
        ridges.forEach(ridge -> ridge.carryBackDensity(position, gradient));
        return gradient;
    }
}
