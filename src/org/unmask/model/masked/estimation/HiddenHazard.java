package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.system.ComponentModel;

/**
 * How much hazard a component could have although the maximum gives it none. Its shape is then beyond knowing, so it is
 * held to age like the system, and its share of the hazard is profiled.
 */
final class HiddenHazard {
    private static final Maximiser INNER = new Maximiser(1e-8, 50);
    private static final int MAX_STEPS = 30;
    private static final double FALL_TOLERANCE = 1e-4;

    private final SeriesSearch search;
    private final SeriesLikelihood likelihood;
    private final Coordinates coordinates;
    private final Lifetime[] fitted;
    private final Set<Integer> heldShapes;

    /** The search is over the fitted components and, after them, the one in question. */
    HiddenHazard(SeriesSearch search, ComponentModel fitted, Set<Integer> heldShapes) {
        this.search = search;
        this.likelihood = search.onDigest();
        this.coordinates = likelihood.coordinates();
        this.fitted = coordinates.lives(fitted);
        this.heldShapes = heldShapes;
    }

    /**
     * The model whose likelihood is 1 - confidence times the maximum. For a component that was never suspected that
     * is the exact Poisson limit, and it is wider than a chi-squared one.
     */
    Optional<ComponentModel> limit(double confidence, long failures) {
        double goal = -Math.log1p(-confidence);
        double top = withShare(1e-9 / failures).value();
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double share = Math.min(0.5, goal / failures);
        for (int step = 0; step < MAX_STEPS; step++) {
            Maximum end = withShare(share);
            double fall = top - end.value();
            if (Math.abs(fall - goal) < FALL_TOLERANCE) {
                return Optional.of(likelihood.model(end.point()));
            }
            low = fall < goal ? share : low;
            high = fall < goal ? high : share;
            // The fall grows about as a power of the share, between the first and the second.
            double next = share * Math.pow(goal / Math.max(fall, goal / 8), 2 / 3.0);
            share = next > low && next < high ? next : (low + high) / 2;
        }
        return Optional.empty();
    }

    /** The maximum with the last component's life fixed at a share of the hazard. Its point is in all coordinates. */
    private Maximum withShare(double share) {
        int last = fitted.length;
        Lifetime[] lives = Arrays.copyOf(fitted, last + 1);
        lives[last] = search.guess(last, 1, share);
        Coordinates held = coordinates;
        for (int j : heldShapes) {
            held = held.fixing(j, 0, lives[j]);
        }
        for (int own = held.form().sharesShape(last) ? 1 : 0;
                own < held.family(last).dimension();
                own++) {
            held = held.fixing(last, own, lives[last]);
        }
        Maximum end = INNER.maximise(likelihood.with(held), held.point(lives));
        double[] point = coordinates.map().toPoint(held.map().toSlots(end.point()));
        return new Maximum(point, end.expansion(), end.converged(), end.iterations());
    }
}
