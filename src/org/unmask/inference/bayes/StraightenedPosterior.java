package org.unmask.inference.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Ridge;
import org.unmask.numerics.Maximum;

/** What the chains sample: the posterior, with each lifetime's {@link Ridge} straightened. */
record StraightenedPosterior(PosteriorDensity density, List<Ridge> ridges) {
    /** Where the prior supplies more than this share of what is known of a scale, the data form no ridge. */
    private static final double MOST_PRIOR_SHARE = 0.1;

    static StraightenedPosterior of(PosteriorDensity density, ParameterMap map, Maximum mode, Proposal laplace) {
        List<Ridge> ridges = new ArrayList<>();
        for (int scale = 0; scale < mode.point().length; scale++) {
            int slot = map.shapeSlotOf(scale);
            int shape = slot < 0 ? -1 : map.coordinateOf(slot);
            PriorTransform transform = density.transform(scale);
            double share = transform.priorCurvature(mode.point()[scale])
                    / mode.expansion().hessian()[scale][scale];
            if (shape >= 0
                    && transform.isLogarithm()
                    && density.transform(shape).isLogarithm()
                    && Math.abs(share) < MOST_PRIOR_SHARE) {
                double power = -map.slots().get(slot).parameter().sign();
                ridges.add(Ridge.through(mode.point(), shape, scale, power, laplace.slope(scale, shape)));
            }
        }
        return new StraightenedPosterior(density, ridges);
    }

    /** The position with each ridge's log scale put back. */
    private double[] bent(double[] position) {
        double[] bent = position.clone();
        ridges.forEach(ridge -> bent[ridge.scale()] = ridge.logScale(position));
        return bent;
    }

    /** The likelihood's coordinates at a position. */
    double[] point(double[] position) {
        return density.point(bent(position));
    }

    /** See {@link PosteriorDensity#logDensity}. */
    double logDensity(double[] position, RandomGenerator random, double[] terms) {
        return density.logDensity(bent(position), random, terms)
                + ridges.stream()
                        .mapToDouble(ridge -> ridge.logJacobian(position))
                        .sum();
    }

    double[] gradient(double[] position) {
        double[] gradient = density.gradient(bent(position));
        ridges.forEach(ridge -> ridge.carryBackDensity(position, gradient));
        return gradient;
    }
}
