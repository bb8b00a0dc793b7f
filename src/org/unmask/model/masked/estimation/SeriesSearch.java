package org.unmask.model.masked.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.system.ComponentModel;

/**
 * Finds the maximum for one set of components. Masking lets a component take early failures or late ones, and each
 * choice can be a local maximum, so the components with little evidence of their own are restarted with other shapes.
 * All of this is done on the {@link CondensedData}; only the last climb reads every row.
 */
final class SeriesSearch {
    private static final Maximiser EXPLORE = new Maximiser(1e-8, 100);

    /** Goes on until rounding stops it, because a flat direction only shows where the gradient is zero. */
    private static final Maximiser FINISH = new Maximiser(1e-18, 300);

    private static final double[] SHAPE_FACTORS = {3, 1 / 3.0};
    private static final double WELL_KNOWN = 30;
    private static final int MOST_RESTARTED = 8;
    private static final int MOST_ROUNDS = 3;
    private static final double CLEAR_GAIN = 1e-6;

    /** Where a climb ended, in the components' own coordinates. */
    private record End(double[] point, Maximum maximum, FailureShares blame, boolean spiked) {
        boolean beats(End other) {
            return spiked == other.spiked ? maximum.value() > other.maximum.value() + CLEAR_GAIN : other.spiked;
        }
    }

    private final LifeData data;
    private final LifeData digest;
    private final Set<Integer> heldShapes;
    private final Execution execution;
    private final PooledWeibull pooled;
    private final SeriesForm form;
    private final Coordinates coordinates;
    private final FailureShares even;
    private final SeriesLikelihood onDigest;

    /** The held shapes are those of the components that must age like the system as a whole. */
    SeriesSearch(LifeData data, SeriesForm form, Set<Integer> heldShapes, Execution execution) {
        this.data = data;
        this.heldShapes = heldShapes;
        this.execution = execution;
        digest = CondensedData.of(data);
        this.form = form;
        pooled = new PooledWeibull(digest, form.hasAnyShape());
        even = FailureShares.even(digest);
        var free = new Coordinates(data.components(), form, pooled.unit());
        for (int j : heldShapes) {
            free = free.fixing(j, 0, guess(j, 1));
        }
        coordinates = free;
        onDigest = likelihood(digest, digest.counts());
    }

    private SeriesLikelihood likelihood(LifeData rows, double[] weights) {
        return new SeriesLikelihood(coordinates, new LikelihoodTerms(rows, weights, coordinates.unit()), execution);
    }

    /** The likelihood of all rows, in the components' own coordinates. */
    SeriesLikelihood likelihood() {
        return digest == data ? onDigest : likelihood(data, data.counts());
    }

    SeriesLikelihood onDigest() {
        return onDigest;
    }

    /** Every component like the pooled fit, with an even share of the failures in which it is suspected. */
    double[] start() {
        Lifetime[] lives = new Lifetime[coordinates.components()];
        Arrays.setAll(lives, j -> guess(j, 1));
        return coordinates.bounds().clamp(coordinates.point(lives));
    }

    private Lifetime guess(int component, double shapeFactor) {
        return guess(component, shapeFactor, Math.max(even.failures()[component], 0.1) / data.failures());
    }

    /** A life for the component with so many times the pooled fit's shape, and this share of its hazard. */
    Lifetime guess(int component, double shapeFactor, double share) {
        double shape = pooled.shape() * shapeFactor;
        double level = pooled.cumulativeHazard(form.hasShape(component) ? shape : 1);
        return form.families().get(component).guess(shape, 1, Math.max(share * level, 1e-200));
    }

    /** The highest regular maximum that is found, also starting from the given models of the same components. */
    Peak run(List<ComponentModel> hints) {
        End best = climb(start());
        for (ComponentModel hint : hints) {
            End end = climb(coordinates.point(coordinates.lives(hint)));
            best = end.beats(best) ? end : best;
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            End before = best;
            List<double[]> restarts = restarts(before);
            for (End end : execution.map(restarts.size(), i -> climb(restarts.get(i)))) {
                best = end.beats(best) ? end : best;
            }
            if (best == before) {
                break;
            }
        }
        if (!Double.isFinite(best.maximum.value())) {
            throw new EstimationException(
                    "The model gives these data no likelihood at any starting value. Try another distribution.");
        }
        return finish(best);
    }

    private End climb(double[] start) {
        Pivots pivots = pivots(even);
        Likelihood<ComponentModel> likelihood = pivots.of(onDigest);
        Maximum maximum = EXPLORE.maximise(likelihood, pivots.fromOwn(start));
        FailureShares blame = FailureShares.under(likelihood.model(maximum.point()), digest);
        boolean spiked = !spikes(blame).isEmpty() || !Double.isFinite(maximum.value());
        return new End(pivots.toOwn(maximum.point()), maximum, blame, spiked);
    }

    private Pivots pivots(FailureShares blame) {
        double[] logAges = new double[coordinates.components()];
        Arrays.setAll(logAges, j -> (blame.isAbsent(j) ? even : blame).logAges()[j] - Math.log(coordinates.unit()));
        return new Pivots(coordinates, logAges);
    }

    private IntStream withFreeShape() {

        return IntStream.range(0, coordinates.components())
                .filter(j -> form.hasShape(j) && !form.sharesShape(j) && !heldShapes.contains(j));
    }

    private List<Integer> spikes(FailureShares blame) {
        return withFreeShape().filter(blame::isSpike).boxed().toList();
    }

    private List<double[]> restarts(End from) {
        List<double[]> starts = new ArrayList<>();
        withFreeShape()
                .filter(j -> even.sole()[j] < WELL_KNOWN && even.sole()[j] < even.failures()[j])
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(j -> even.sole()[j])
                        .thenComparingDouble(j -> even.failures()[j]))
                .limit(MOST_RESTARTED)
                .forEach(j -> {
                    for (double factor : SHAPE_FACTORS) {
                        Lifetime[] lives = revived(from);
                        lives[j] = guess(j, factor);
                        starts.add(coordinates.point(lives));
                    }
                });
        return starts;
    }

    /** The lifetimes at an end, but with a fresh start for those that ran off to zero hazard or to a spike. */
    private Lifetime[] revived(End end) {
        Lifetime[] lives = coordinates.lives(end.point);
        withFreeShape()
                .filter(j -> end.blame.isAbsent(j) || end.blame.isSpike(j))
                .forEach(j -> lives[j] = guess(j, 1));
        return lives;
    }

    private Peak finish(End best) {
        Pivots pivots = pivots(best.blame);
        Likelihood<ComponentModel> likelihood = pivots.of(likelihood());
        Maximum end = (best.spiked ? EXPLORE : FINISH).maximise(likelihood, pivots.fromOwn(best.point));
        boolean doubtful = IntStream.range(0, coordinates.components()).anyMatch(best.blame::isAbsent) || best.spiked;
        if (digest != data && (doubtful || !end.converged())) {
            Maximum afresh = FINISH.maximise(likelihood, pivots.fromOwn(start()));
            end = afresh.converged() && (best.spiked || afresh.value() > end.value()) ? afresh : end;
        }
        int iterations = best.maximum.iterations() + end.iterations();
        var fit = new Fit<>(likelihood, new Maximum(end.point(), end.expansion(), end.converged(), iterations));
        // With one part there is nothing to divide, and the digest holds as many failures as the data.
        FailureShares blame = coordinates.components() == 1 ? best.blame : FailureShares.under(fit.model(), data);
        Optional<Likelihood<ComponentModel>> standIn =
                digest == data ? Optional.empty() : Optional.of(pivots.of(onDigest));
        return new Peak(fit, blame, spikes(blame), standIn, weights -> pivots.of(likelihood(data, weights)));
    }
}
