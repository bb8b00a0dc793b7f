package org.unmask.inference.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.unmask.inference.Estimate;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.Quantity;
import org.unmask.inference.Uncertainty;
import org.unmask.numerics.Vectors;

/**
 * A sample from a posterior.
 *
 * @param chains the likelihood's coordinates at each draw of each chain
 */
public record Posterior<M>(Likelihood<M> likelihood, List<List<double[]>> chains, PredictiveOrdinates ordinates) {
    /** A curve has about a hundred points, so the limits of each come from no more than this many draws. */
    private static final int MOST_CURVE_DRAWS = 4000;

    /** The values of the parameter that a coordinate stands for, by chain and draw. */
    public double[][] trace(int coordinate) {
        ModelParameter parameter =
                likelihood.parameterMap().orElseThrow().free().get(coordinate);
        return chains.stream()
                .map(chain -> chain.stream()
                        .mapToDouble(point -> parameter.value(point[coordinate]))
                        .toArray())
                .toArray(double[][]::new);
    }

    /**
     * The point at which every parameter has its median. Unlike the means, which long tails pull away, the medians stay
     * among the likely combinations.
     */
    public double[] medianPoint() {
        return IntStream.range(0, likelihood.bounds().dimension())
                .mapToObj(i -> points().mapToDouble(point -> point[i]).toArray())
                .mapToDouble(values -> StatUtils.percentile(values, 50))
                .toArray();
    }

    private Stream<double[]> points() {
        return chains.stream().flatMap(List::stream);
    }

    public M modelAt(double[] point) {
        return likelihood.model(point);
    }

    /** Posterior means, standard deviations and highest-density limits, around the model at the medians. */
    public Uncertainty<M> uncertainty(double confidence) {
        List<M> models = points().map(this::modelAt).toList();
        return new Summaries<>(modelAt(medianPoint()), models, confidence);
    }

    private record Summaries<M>(M model, List<M> models, double confidence) implements Uncertainty<M> {
        @Override
        public Estimate estimate(Quantity<M> quantity) {
            return summarise(models, quantity, confidence);
        }

        @Override
        public Estimate estimateOnCurve(Quantity<M> quantity) {
            return summarise(draws(Math.min(MOST_CURVE_DRAWS, models.size()), 0), quantity, confidence);
        }

        /** Evenly spaced along the chains, which makes them as independent as can be; the seed plays no part. */
        @Override
        public List<M> draws(int count, long seed) {
            return IntStream.range(0, count)
                    .mapToObj(i -> models.get((int) ((long) i * models.size() / count)))
                    .toList();
        }
    }

    /** The mean and standard deviation of a sample, and the shortest interval that holds the given share of it. */
    private static <M> Estimate summarise(List<M> sample, Quantity<M> quantity, double confidence) {
        double[] sorted = sample.stream().mapToDouble(quantity::value).toArray();
        Arrays.sort(sorted);
        double greatest = sorted[sorted.length - 1];
        if (Double.isNaN(greatest)) {
            return Estimate.bare(Double.NaN, Estimate.Status.NO_LIMITS);
        }
        int span = Math.min(sorted.length - 1, (int) Math.ceil(confidence * sorted.length));
        int best = 0;
        for (int from = 1; from + span < sorted.length; from++) {
            if (sorted[from + span] - sorted[from] < sorted[best + span] - sorted[best]) {
                best = from;
            }
        }
        // In units of the largest value, so that squares cannot overflow.
        double unit = Math.max(Double.MIN_NORMAL, Math.max(-sorted[0], greatest));
        double[] shares = Vectors.map(sorted, value -> value / unit);
        double mean = Double.isFinite(unit) ? unit * StatUtils.mean(shares) : Double.POSITIVE_INFINITY;
        return Estimate.of(mean, unit * Math.sqrt(StatUtils.variance(shares)), sorted[best], sorted[best + span]);
    }
}
