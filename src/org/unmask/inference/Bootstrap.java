package org.unmask.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.KthSelector;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Estimate.Status;
import org.unmask.numerics.Binomial;
import org.unmask.numerics.StandardNormal;
import org.unmask.numerics.Vectors;

/**
 * Limits from fits to systems drawn with replacement: their percentiles, or those corrected for bias and acceleration
 * (Efron 1987). Percentiles are interpolated on the normal scale (Davison and Hinkley 1997, eq. 5.8).
 *
 * @param failed how many replicates gave no fit, and so play no part in the limits
 * @param jackknife present for BCa limits
 */
public record Bootstrap<M>(Wald<M> wald, List<M> replicates, int failed, Optional<Jackknife<M>> jackknife)
        implements Uncertainty<M> {
    /** Replicates closer than this to the estimate, on its transformed scale, are taken as equal to it. */
    private static final double TIE = 1e-12;

    private static final KthSelector SELECTOR = new KthSelector();

    /** Percentile limits. Each replicate has its own stream of random numbers, so threads do not matter. */
    public static <M> Bootstrap<M> of(Wald<M> wald, Resampling<M> sample, int count, long seed, Execution execution) {
        List<Optional<M>> fits =
                execution.map("Bootstrap", count, i -> sample.refit().apply(resample(sample.counts(), seed, i)));
        List<M> fitted = fits.stream().flatMap(Optional::stream).toList();
        return new Bootstrap<>(wald, fitted, count - fitted.size(), Optional.empty());
    }

    /** The counts of one replicate. The cost grows with the distinct records, not with the systems. */
    static double[] resample(double[] counts, long seed, int replicate) {
        return Binomial.multinomial(counts, Seeds.stream(seed, 0, replicate));
    }

    /** BCa limits from the same replicates. */
    public Bootstrap<M> accelerated(Resampling<M> sample, long seed, Execution execution) {
        return new Bootstrap<>(wald, replicates, failed, Optional.of(new Jackknife<>(sample, seed, execution)));
    }

    @Override
    public M model() {
        return wald.model();
    }

    @Override
    public Estimate estimate(Quantity<M> quantity) {
        return estimate(quantity, true);
    }

    /** The same limits, without the standard error. */
    @Override
    public Estimate estimateOnCurve(Quantity<M> quantity) {
        return estimate(quantity, false);
    }

    private Estimate estimate(Quantity<M> quantity, boolean withError) {
        Estimate first = wald.estimate(quantity);
        double centre = quantity.transformed().applyAsDouble(model());
        if (first.status() == Status.NOT_IDENTIFIED || !Double.isFinite(centre)) {
            return first;
        }
        DoubleStream all = withError
                ? Arrays.stream(onReplicates(quantity))
                : replicates.stream().mapToDouble(quantity.transformed());
        double[] values = all.filter(value -> !Double.isNaN(value)).toArray();
        if ((values.length + 1) * (1 - wald.confidence) / 2 < 1 - 1e-9) {
            return Estimate.bare(first.value(), Status.NO_LIMITS);
        }
        boolean corrected = jackknife.isPresent() && first.status() != Status.ON_BOUND;
        double bias = corrected ? bias(values, centre) : 0;
        double acceleration = corrected ? jackknife.orElseThrow().acceleration(quantity) : 0;
        Scale scale = quantity.scale();
        double variance = withError ? StatUtils.variance(Vectors.map(values, scale::back)) : Double.NaN;

        double lower = percentile(values, scale, adjusted(-wald.criticalValue, bias, acceleration));
        double upper = percentile(values, scale, adjusted(wald.criticalValue, bias, acceleration));
        Estimate estimate = Estimate.of(first.value(), Math.sqrt(variance), lower, upper);
        return withError ? SearchBounds.opened(estimate, quantity, wald.fit) : estimate;
    }

    /**
     * Quantities may share a costly step that is cached for each replicate. Threads that took the replicates in one
     * order would all compute it at once, so each call shuffles them. The values do not depend on the order.
     */
    private double[] onReplicates(Quantity<M> quantity) {
        double[] values = new double[replicates.size()];
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, values.length).boxed().toList());
        Collections.shuffle(order, ThreadLocalRandom.current());
        order.forEach(i -> values[i] = quantity.transformed().applyAsDouble(replicates.get(i)));
        return values;
    }

    /** The normal score of the share of replicates below the estimate. */
    private static double bias(double[] values, double centre) {
        double below = 0;
        for (double value : values) {
            below += Math.abs(value - centre) <= TIE * Math.abs(centre) ? 0.5 : value < centre ? 1 : 0;
        }
        return StandardNormal.quantile(Math.max(0.5, Math.min(values.length - 0.5, below)) / values.length);
    }

    /** BCa's correction of a normal score. */
    private static double adjusted(double z, double bias, double acceleration) {
        return bias + (bias + z) / Math.max(0, 1 - acceleration * (bias + z));
    }

    /** The percentile with this normal score; the most extreme value if there are too few to reach it. */
    private static double percentile(double[] transformed, Scale scale, double z) {
        double places = transformed.length + 1;
        int rank = (int) (places * StandardNormal.cdf(z));
        int index = Math.max(0, Math.min(rank, transformed.length) - 1);
        double below = scale.back(SELECTOR.select(transformed, null, index));
        if (rank < 1 || rank >= transformed.length) {
            return below;
        }
        double above = scale.back(SELECTOR.select(transformed, null, rank));
        double from = StandardNormal.quantile(rank / places);
        double share = (z - from) / (StandardNormal.quantile((rank + 1) / places) - from);
        return above == below || share <= 0 ? below : below + share * (above - below);
    }

    /** The replicates themselves, which are in random order already, repeated if there are too few. */
    @Override
    public List<M> draws(int count, long seed) {
        IntFunction<M> inTurn = i -> replicates.get(i % replicates.size());
        return replicates.isEmpty()
                ? wald.draws(count, seed)
                : IntStream.range(0, count).mapToObj(inTurn).toList();
    }

    /**
     * Fits with systems left out, whose skewness gives BCa's acceleration. With few distinct records, one system of
     * each is left out in turn. With many, each fit leaves out a random share: cumulants add over systems, so that
     * estimates the same acceleration, to within about 0.002.
     */
    static final class Jackknife<M> {
        private static final int MOST_FITS = 250;

        private final List<Optional<M>> fits;
        private final double[] weights;

        Jackknife(Resampling<M> sample, long seed, Execution execution) {
            double[] counts = sample.counts();
            boolean oneByOne = counts.length <= MOST_FITS;
            weights = new double[Math.min(counts.length, MOST_FITS)];
            Arrays.setAll(weights, i -> oneByOne ? counts[i] : 1);
            fits = execution.map("Jackknife", weights.length, i -> {
                double[] rest = counts.clone();
                if (oneByOne) {
                    rest[i]--;
                } else {
                    SplittableRandom random = Seeds.stream(seed, 1, i);
                    Arrays.setAll(rest, k -> counts[k] - Binomial.draw(counts[k], 1.0 / MOST_FITS, random));
                }
                return sample.refit().apply(rest);
            });
        }

        /** sum(d^3) / (6 sum(d^2)^1.5), where d is the mean of the fits less one fit. Fits that failed are left out. */
        double acceleration(Quantity<M> quantity) {
            double[] values = new double[weights.length];
            double total = 0;
            double mean = 0;
            for (int i = 0; i < values.length; i++) {
                values[i] = fits.get(i).map(quantity::value).orElse(Double.NaN);
                if (Double.isFinite(values[i])) {
                    total += weights[i];
                    mean += (values[i] - mean) * weights[i] / total;
                }
            }
            double squares = 0;
            double cubes = 0;
            for (int i = 0; i < values.length; i++) {
                double d = Double.isFinite(values[i]) ? 1 - values[i] / mean : 0;
                squares += weights[i] * d * d;
                cubes += weights[i] * d * d * d;
            }
            double acceleration = Math.signum(mean) * cubes / (6 * squares * Math.sqrt(squares));
            return Double.isFinite(acceleration) ? acceleration : 0;
        }
    }
}
