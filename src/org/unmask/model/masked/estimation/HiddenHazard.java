package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.unmask.inference.ProfileFromBound;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.system.ComponentModel;

/**
 * How much hazard a component could have although the maximum gives it none. Its shape is then beyond knowing, so it is
 * held to age like the system, and its share of the hazard is profiled.
 *
 * @param search over the fitted components and, after them, the one in question
 */
record HiddenHazard(SeriesSearch search, ComponentModel fitted, Set<Integer> heldShapes) {
    private static final Maximiser INNER = new Maximiser(1e-8, 50);
    private static final double FALL_TOLERANCE = 1e-4;

    /**
     * The model whose likelihood is 1 - confidence times the maximum. For a component that was never suspected that
     * is the exact Poisson limit, and it is wider than a chi-squared one.
     */
    Optional<ComponentModel> limit(double confidence, long failures) {
        double fall = -Math.log1p(-confidence);
        double maximum = withShare(1e-9 / failures).value();
        return new ProfileFromBound(fall, FALL_TOLERANCE)
                .limit(this::withShare, maximum, Math.min(0.5, fall / failures))
                .map(end -> search.onCondensed().model(end.point()));
    }

    /** The maximum with the last component's life fixed at a share of the hazard. Its point is in all coordinates. */
    private Maximum withShare(double share) {
        SeriesCoordinates coordinates = search.onCondensed().coordinates();
        int last = fitted.components().size();
        Lifetime[] lives = Arrays.copyOf(coordinates.lives(fitted), last + 1);
        lives[last] = search.guess(last, 1, share);
        SeriesCoordinates held = coordinates;
        for (int j : heldShapes) {
            held = held.fixing(j, 0, lives[j]);
        }
        int firstHeld = held.form().sharesShape(last) ? 1 : 0;
        for (int own = firstHeld; own < held.family(last).dimension(); own++) {
            held = held.fixing(last, own, lives[last]);
        }
        Maximum end = INNER.maximise(search.onCondensed().with(held), held.point(lives));
        double[] point = coordinates.map().toPoint(held.map().toSlots(end.point()));
        return new Maximum(point, end.expansion(), end.converged(), end.iterations());
    }
}
