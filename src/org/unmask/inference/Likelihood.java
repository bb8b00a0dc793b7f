package org.unmask.inference;

import java.util.Optional;
import org.unmask.life.Parameter;
import org.unmask.numerics.Objective;

/**
 * What a model supplies to get estimates and intervals: its observed-data log-likelihood over a box of coordinates.
 * Coordinates belong to rescaled time; the value and the model are in the user's time unit.
 *
 * @param <M> the model that a point stands for
 */
public interface Likelihood<M> extends Objective {
    M model(double[] point);

    /** What the coordinates stand for, if each stands for one parameter. A posterior needs this. */
    default Optional<ParameterMap> parameterMap() {
        return Optional.empty();
    }

    /** Whether some life has a failure-free time, near which its reliability is far from linear in the coordinates. */
    default boolean hasThreshold() {
        return parameterMap().stream()
                .flatMap(map -> map.slots().stream())
                .anyMatch(slot -> slot.parameter().role() == Parameter.Role.THRESHOLD);
    }
}
