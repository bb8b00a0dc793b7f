package org.unmask.model.masked.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ProfileFromBound;
import org.unmask.inference.covariate.Covariate;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.life.Family;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Vectors;
import org.unmask.system.ComponentModel;
import org.unmask.system.Masking;

/**
 * Finds the maximum for one set of components. Masking lets a component take early failures or late ones, and each
 * choice can be a local maximum, so the components with little evidence of their own are restarted with other shapes.
 * All of this is done on the {@link CondensedData}; only the last climb reads every row.
 */
final class SeriesSearch {
    private static final Maximiser EXPLORE = new Maximiser(1e-8, 100);

    /** Climbs until rounding stops it, because a flat direction can be recognised only where the gradient is zero. */
    private static final Maximiser FINISH = new Maximiser(1e-18, 300);

    private static final Maximiser PROFILE = new Maximiser(1e-8, 50);
    private static final double FALL_TOLERANCE = 1e-4;
    private static final double[] SHAPE_FACTORS = {3, 1 / 3.0};
    private static final double ENOUGH_SOLE_FAILURES = 30;
    private static final int MOST_RESTARTED = 8;
    private static final int FEW_TEARDOWNS = 5;
    private static final int MOST_ROUNDS = 3;
    private static final double CLEAR_GAIN = 1e-6;

    /**
     * What the search found.
     *
     * @param spikes the components whose failures the fit crowds into the last age
     * @param onCondensed the likelihood, in the fit's coordinates, of the {@link CondensedData} of a large table
     * @param reweighted the likelihood, in the fit's coordinates, with other weights instead of the counts
     * @param released present if lives of an extended family were released
     */
    record SearchOutcome(
            Fit<ComponentModel> fit,
            FailureShares shares,
            List<Integer> spikes,
            Optional<Likelihood<ComponentModel>> onCondensed,
            Function<double[], Likelihood<ComponentModel>> reweighted,
            SeriesCoordinates coordinates,
            Optional<ExtendedSeries.Released> released) {}

    /** Where a climb ended, in the families' own coordinates. */
    private record End(double[] point, Maximum maximum, FailureShares shares, boolean spiked) {
        End unlessBeatenBy(End other) {
            boolean beaten = spiked == other.spiked ? other.maximum.value() > maximum.value() + CLEAR_GAIN : spiked;
            return beaten ? other : this;
        }
    }

    private final LifeData data;
    private final LifeData condensed;
    private final Set<Integer> heldShapes;
    private final Execution execution;
    private final PooledWeibull pooled;
    private final SeriesForm form;
    private final SeriesCoordinates unheld;
    private final SeriesCoordinates unreduced;

    /** In these, a life of an extended family is one of its base, until the search has found that maximum. */
    private final SeriesCoordinates coordinates;

    private final FailureShares evenShares;
    private final SeriesLikelihood onCondensed;

    /** The held shapes are those of the components that must age like the system as a whole. */
    SeriesSearch(LifeData data, SeriesForm form, Set<Integer> heldShapes, Execution execution) {
        this.data = data;
        this.heldShapes = heldShapes;
        this.execution = execution;
        condensed = CondensedData.of(data);
        this.form = form;
        pooled = new PooledWeibull(condensed, form.hasAnyShape());
        evenShares = FailureShares.even(condensed);
        var free = SeriesCoordinates.forSearch(data.components(), form, pooled.unit, centre());
        unheld = free;
        for (int j : heldShapes) {
            free = free.fixing(j, 0, guess(j, 1));
        }
        unreduced = free;
        coordinates = ExtendedSeries.reduced(free, data, execution);
        onCondensed = likelihood(condensed, condensed.counts());
    }

    /** The mean multipliers of the effects over the failures. */
    private double[] centre() {
        DesignMatrix design = form.design().on(condensed);
        double[] centre = new double[design.columns()];
        for (int row = 0; row < design.size(); row++) {
            double share = design.failures(row) / (double) condensed.failures();
            centre = Vectors.along(centre, design.multipliers(row, new double[centre.length]), share);
        }
        // A level is not centred, so that the effect of one without failures runs away by itself.
        int column = 0;
        for (Covariate covariate : design.covariates()) {
            if (covariate.isCategory()) {
                Arrays.fill(centre, column, column + covariate.effectCount(), 0);
            }
            column += covariate.effectCount();
        }
        return centre;
    }

    private SeriesLikelihood likelihood(LifeData rows, double[] weights) {
        return new SeriesLikelihood(coordinates, rows, weights, execution);
    }

    /** The likelihood of all rows, in the families' own coordinates. */
    SeriesLikelihood likelihood() {
        return condensed == data ? onCondensed : likelihood(data, data.counts());
    }

    /** The model at the {@link #start}. */
    ComponentModel firstGuess() {
        return coordinates.model(start());
    }

    double unit() {
        return coordinates.unit();
    }

    /** Every component like the pooled fit, with an even share of the failures in which it is suspected. */
    double[] start() {
        Lifetime[] lives = new Lifetime[coordinates.components()];
        Arrays.setAll(lives, j -> guess(j, 1));
        return onCondensed.bounds().clamp(coordinates.point(lives));
    }

    /** Where masking depends on the cause: a start in which one component, or none, takes most masked failures. */
    private double[] startFavouring(int component) {
        MaskingSlots masking = coordinates.masking();
        Lifetime[] lives = new Lifetime[coordinates.components()];
        Arrays.setAll(lives, j -> guess(j, 1, masking.failures(j, component) / data.failures()));
        return coordinates.point(lives, masking.start(component), Effects.NONE);
    }

    private Lifetime guess(int component, double shapeFactor) {
        return guess(component, shapeFactor, Math.max(evenShares.failures()[component], 0.1) / data.failures());
    }

    /** A life for the component with so many times the pooled fit's shape, and this share of its hazard. */
    private Lifetime guess(int component, double shapeFactor, double share) {
        Family family = form.families().get(component);
        double shape = family.wearOutShape().stream()
                .flatMapToDouble(own -> form.fixed().valueOf(data.components().get(component), own.name()).stream())
                .findAny()
                .orElse(pooled.shape * shapeFactor);
        double level = pooled.cumulativeHazard(form.hasShape(component) ? shape : 1);
        double cumulativeHazard = Math.max(share * level, 1e-200);
        Lifetime life = family.guess(shape, 1, cumulativeHazard);
        if (form.fixed().isEmpty()) {
            return life;
        }
        Lifetime held = unheld.withFixedShapes(component, life);
        double age = held.ageAt(cumulativeHazard);
        return Double.isFinite(age) ? held.rescaled(1 / age) : held;
    }

    /** The highest regular maximum that is found, also starting from the given models of the same components. */
    SearchOutcome run(List<ComponentModel> startingModels) {
        End best = climb(start());
        for (ComponentModel model : startingModels) {
            best = best.unlessBeatenBy(climb(coordinates.point(coordinates.lives(model), model)));
        }
        for (int favoured : favourable()) {
            best = best.unlessBeatenBy(climb(startFavouring(favoured)));
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            End before = best;
            List<double[]> restarts = restarts(before);
            for (End end : execution.map(restarts.size(), i -> climb(restarts.get(i)))) {
                best = best.unlessBeatenBy(end);
            }
            if (best == before) {
                break;
            }
        }
        if (!Double.isFinite(best.maximum.value())) {
            throw new EstimationException(
                    "The model gives these data no likelihood at any starting value. Try another distribution.");
        }
        return ExtendedSeries.isNeeded(form) && !isDoubtful(best) ? release(best) : finish(best);
    }

    private boolean isDoubtful(End end) {
        return IntStream.range(0, coordinates.components()).anyMatch(end.shares::isAbsent) || end.spiked;
    }

    private SearchOutcome release(End reduced) {
        var found = ExtendedSeries.release(unreduced, data, reduced.point, heldShapes, FINISH, execution);
        FailureShares shares = FailureShares.under(found.fit().model(), data, form);
        return new SearchOutcome(
                found.fit(),
                shares,
                spikes(shares),
                found.onCondensed(),
                found.reweighted(),
                found.coordinates(),
                Optional.of(found));
    }

    /** The components that could take a set of which few were torn down; -1 stands for none. */
    private int[] favourable() {
        IntStream members = form.listedSets().stream()
                .flatMap(sets -> sets.masked().stream())
                .filter(set -> set.teardowns() < FEW_TEARDOWNS)
                .sorted(Comparator.comparingLong(set -> -set.failures()))
                .flatMapToInt(set -> Arrays.stream(set.members()));
        IntStream none = form.listedSets().stream().mapToInt(sets -> -1);
        return IntStream.concat(none, members.distinct().limit(MOST_RESTARTED)).toArray();
    }

    private End climb(double[] start) {
        PivotedCoordinates pivoted = pivotedAt(evenShares);
        Likelihood<ComponentModel> likelihood = pivoted.of(onCondensed);
        Maximum maximum = EXPLORE.maximise(likelihood, pivoted.fromOwn(start));
        FailureShares shares = FailureShares.under(likelihood.model(maximum.point()), condensed, form);
        boolean spiked = !spikes(shares).isEmpty() || !Double.isFinite(maximum.value());
        return new End(pivoted.toOwn(maximum.point()), maximum, shares, spiked);
    }

    /** Each component's pivot is the mean log age of the failures that it caused. */
    private PivotedCoordinates pivotedAt(FailureShares shares) {
        double logUnit = Math.log(coordinates.unit());
        double[] logAges = new double[coordinates.components()];
        Arrays.setAll(logAges, j -> (shares.isAbsent(j) ? evenShares : shares).logAges()[j] - logUnit);
        return new PivotedCoordinates(coordinates, logAges);
    }

    private IntStream withFreeShape() {
        return IntStream.range(0, coordinates.components())
                .filter(j -> form.hasFreeShape(j, data.components().get(j)))
                .filter(j -> !form.sharesShape(j) && !heldShapes.contains(j));
    }

    private List<Integer> spikes(FailureShares shares) {
        return withFreeShape().filter(shares::isSpike).boxed().toList();
    }

    /** Starts at an end, each with another shape for one of the components that have little evidence of their own. */
    private List<double[]> restarts(End from) {
        double[] sole = evenShares.sole();
        double[] failures = evenShares.failures();
        List<Integer> doubtful = withFreeShape()
                .filter(j -> sole[j] < ENOUGH_SOLE_FAILURES && sole[j] < failures[j])
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(j -> sole[j]).thenComparingDouble(j -> failures[j]))
                .limit(MOST_RESTARTED)
                .toList();
        List<double[]> starts = new ArrayList<>();
        for (int j : doubtful) {
            for (double factor : SHAPE_FACTORS) {
                Lifetime[] lives = restarted(from);
                lives[j] = guess(j, factor);
                starts.add(coordinates.point(lives, restOf(from, j)));
            }
        }
        return starts;
    }

    /** The effects at an end, but none for a component that starts afresh. The masking starts afresh too. */
    private ComponentModel restOf(End end, int restarted) {
        ComponentModel model = coordinates.model(end.point);
        List<String> kept = IntStream.range(0, coordinates.components())
                .filter(j -> j != restarted && !end.shares.isAbsent(j) && !end.shares.isSpike(j))
                .mapToObj(coordinates.names()::get)
                .toList();
        return model.withMasking(Masking.NONE).withEffects(model.effects().of(kept));
    }

    /** The lifetimes at an end, but with a fresh start for those that ran off to zero hazard or to a spike. */
    private Lifetime[] restarted(End end) {
        Lifetime[] lives = coordinates.lives(end.point);
        withFreeShape()
                .filter(j -> end.shares.isAbsent(j) || end.shares.isSpike(j))
                .forEach(j -> lives[j] = guess(j, 1));
        return lives;
    }

    private SearchOutcome finish(End best) {
        PivotedCoordinates pivoted = pivotedAt(best.shares);
        Likelihood<ComponentModel> likelihood = pivoted.of(likelihood());
        Maximum end = (best.spiked ? EXPLORE : FINISH).maximise(likelihood, pivoted.fromOwn(best.point));
        if (condensed != data && (isDoubtful(best) || !end.converged())) {
            Maximum afresh = FINISH.maximise(likelihood, pivoted.fromOwn(start()));
            end = afresh.converged() && (best.spiked || afresh.value() > end.value()) ? afresh : end;
        }
        int iterations = best.maximum.iterations() + end.iterations();
        var fit = new Fit<>(likelihood, new Maximum(end.point(), end.expansion(), end.converged(), iterations));
        // With one component there is nothing to divide, and the condensed data hold as many failures as the data.
        FailureShares shares =
                coordinates.components() == 1 ? best.shares : FailureShares.under(fit.model(), data, form);
        Optional<Likelihood<ComponentModel>> approximation =
                condensed == data ? Optional.empty() : Optional.of(pivoted.of(onCondensed));
        return new SearchOutcome(
                fit,
                shares,
                spikes(shares),
                approximation,
                weights -> pivoted.of(likelihood(data, weights)),
                coordinates,
                Optional.empty());
    }

    /**
     * How much hazard the last component could have, although the fit gives it none. Its shape is then beyond knowing,
     * so it is held to age like the system, and its share of the hazard is profiled.
     *
     * @return the model whose likelihood is 1 - confidence times the maximum. For a component that was never suspected
     *     that is the exact Poisson limit, and it is wider than a chi-squared one.
     */
    Optional<ComponentModel> weakestLast(ComponentModel fitted, Set<Integer> spikes, double confidence, long failures) {
        double fall = -Math.log1p(-confidence);
        double maximum = withLastShare(fitted, spikes, 1e-9 / failures).value();
        return new ProfileFromBound(fall, FALL_TOLERANCE)
                .limit(share -> withLastShare(fitted, spikes, share), maximum, Math.min(0.5, fall / failures))
                .map(end -> onCondensed.model(end.point()));
    }

    /** The maximum with the last component's life fixed at a share of the hazard. Its point is in all coordinates. */
    private Maximum withLastShare(ComponentModel fitted, Set<Integer> spikes, double share) {
        int last = fitted.components().size();
        Lifetime[] lives = Arrays.copyOf(coordinates.lives(fitted), last + 1);
        lives[last] = guess(last, 1, share);
        SeriesCoordinates held = coordinates.withoutEffectsOn(last);
        for (int j : spikes) {
            held = held.fixing(j, 0, lives[j]);
        }
        for (int own = form.sharesShape(last) ? 1 : 0; own < held.family(last).dimension(); own++) {
            held = held.fixing(last, own, lives[last]);
        }
        Maximum end = PROFILE.maximise(onCondensed.with(held), held.point(lives, fitted.withMasking(Masking.NONE)));
        double[] point = coordinates.map().toPoint(held.map().toSlots(end.point()));
        return new Maximum(point, end.expansion(), end.converged(), end.iterations());
    }
}
