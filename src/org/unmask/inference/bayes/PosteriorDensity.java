package org.unmask.inference.bayes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Objective;
import org.unmask.numerics.Vectors;

/**
 * The log posterior, up to a constant, over the positions of each parameter's {@link PriorTransform}. Its derivatives
 * only guide the sampler: whether a move is accepted depends on {@link #logDensity} alone.
 */
final class PosteriorDensity implements Objective {
    private static final double FARTHEST = 700;
    private static final double NEAR = 3;

    /** The mode only centres the first proposals, so a tenth of a standard deviation is near enough. */
    private static final Maximiser MODE_SEARCH = new Maximiser(5e-3, 200);

    private final Objective likelihood;
    private final SystemLikelihoods systems;
    private final double[] counts;
    private final List<PriorTransform> transforms;

    PosteriorDensity(Objective likelihood, SystemLikelihoods systems, List<PriorTransform> transforms) {
        this.likelihood = likelihood;
        this.systems = systems;
        this.counts = systems.counts();
        this.transforms = List.copyOf(transforms);
    }

    double[] counts() {
        return counts;
    }

    PriorTransform transform(int coordinate) {
        return transforms.get(coordinate);
    }

    boolean isNoisy() {
        return systems.isNoisy();
    }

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
        return Bounds.join(transforms.stream()
                .map(transform -> Bounds.between(-FARTHEST, FARTHEST))
                .toList());
    }

    /** Not finite where the likelihood is not defined. */
    @Override
    public double[] gradient(double[] position) {
        double[] point = point(position);
        double[] gradient = new double[position.length];
        if (!isAllowed(point)) {
            Arrays.fill(gradient, Double.NaN);
            return gradient;
        }
        return withPrior(position, likelihood.gradient(point));
    }

    private double[] withPrior(double[] position, double[] score) {
        double[] gradient = new double[position.length];
        for (int i = 0; i < position.length; i++) {
            gradient[i] = score[i] * transforms.get(i).stretch(position[i])
                    + transforms.get(i).priorSlope(position[i]);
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
        double[] stretch = new double[point.length];
        Arrays.setAll(stretch, i -> transforms.get(i).stretch(position[i]));
        double[][] hessian = new double[point.length][point.length];
        for (int i = 0; i < point.length; i++) {
            for (int j = 0; j < point.length; j++) {
                hessian[i][j] = inner.hessian()[i][j] * stretch[i] * stretch[j];
            }
            PriorTransform transform = transforms.get(i);
            hessian[i][i] += inner.gradient()[i] * transform.bend(position[i]) + transform.priorCurvature(position[i]);
        }
        return new Expansion(inner.value() + logPrior(position), withPrior(position, inner.gradient()), hessian);
    }

    /** The highest point reached from the likelihood's maximum, which may lie far out or outside the priors. */
    Maximum mode(double[] maximum) {
        return climb(maximum, FARTHEST, NEAR)
                .or(() -> climb(maximum, 0.0))
                .orElseThrow(() -> new EstimationException("The priors leave no values under which these data are "
                        + "possible. Check that they are in the data's time unit, or widen them ("
                        + PriorSettings.PRIOR.option() + ")."));
    }

    /** Climbs from the point, pulled to within each distance of the origin in turn. */
    private Optional<Maximum> climb(double[] point, Double... reaches) {
        return Stream.of(reaches)
                .map(reach -> start(point, reach))
                .distinct()
                .map(start -> MODE_SEARCH.maximise(
                        this, start.stream().mapToDouble(Double::doubleValue).toArray()))
                .filter(end -> Double.isFinite(end.value()))
                .max(Comparator.comparingDouble(Maximum::value));
    }

    private List<Double> start(double[] point, double reach) {
        return IntStream.range(0, point.length)
                .mapToObj(i -> {
                    double position = transforms.get(i).position(point[i]);
                    double limit = Double.isFinite(position) ? reach : Math.min(reach, NEAR);
                    return Math.max(-limit, Math.min(limit, position));
                })
                .toList();
    }
}
