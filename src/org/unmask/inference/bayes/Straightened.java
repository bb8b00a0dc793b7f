package org.unmask.inference.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unmask.numerics.Maximum;

/** What the chains sample: the posterior, with each lifetime's {@link Ridge} straightened. */
record Straightened(PosteriorDensity density, List<Ridge> ridges) {
    /** Where the prior supplies more than this share of what is known of a scale, the data form no ridge. */
    private static final double MOST_PRIOR_SHARE = 0.1;

    static Straightened of(PosteriorDensity density, List<PriorTransform> axes, Maximum mode, Proposal laplace) {
        List<Ridge> ridges = new ArrayList<>();
        for (int scale = 0; scale < axes.size(); scale++) {
            PriorTransform axis = axes.get(scale);
            double share =
                    axis.priorCurvature(mode.point()[scale]) / mode.expansion().hessian()[scale][scale];
            if (axis.isLogOf("scale", "mu") && Math.abs(share) < MOST_PRIOR_SHARE) {
                int shape = shapeOf(axis.unknown(), axes);
                if (axes.get(shape).isLogOf("shape", "sigma")) {
                    double sign = -Math.signum(axes.get(shape).unknown().slope());
                    ridges.add(new Ridge(shape, scale, sign, laplace.slope(scale, shape), mode.point()));
                }
            }
        }
        return new Straightened(density, ridges);
    }

    /** The other parameter of the same component, or else the one that components share. */
    private static int shapeOf(Unknown scale, List<PriorTransform> axes) {
        List<Unknown> all = axes.stream().map(PriorTransform::unknown).toList();
        return IntStream.concat(
                        IntStream.range(0, all.size())
                                .filter(i -> all.get(i).component().equals(scale.component())),
                        IntStream.range(0, all.size())
                                .filter(i -> all.get(i).component().isEmpty()))
                .filter(i -> !all.get(i).equals(scale))
                .findFirst()
                .orElseThrow();
    }

    private double[] bent(double[] position) {
        double[] bent = position.clone();
        ridges.forEach(ridge -> bent[ridge.scale()] = ridge.bent(position));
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
        ridges.forEach(ridge -> ridge.straighten(gradient, position));
        return gradient;
    }
}
