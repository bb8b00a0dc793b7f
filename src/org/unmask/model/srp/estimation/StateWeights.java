package org.unmask.model.srp.estimation;

import org.unmask.life.Jet;

/** The weight of each of the {@link SocketStates} during one {@link ExactPass}. It starts as 1 on the first state. */
interface StateWeights {
    double weight(int state);

    /** Multiplies a state's weight by a factor, given with the derivatives of its logarithm. */
    void multiply(int state, double factor, Jet logarithm);

    /**
     * Moves all weights across a failure that is not the first.
     *
     * @param byPart the factor for the failure of each part, with derivatives of the factor itself
     */
    void fail(int failure, Jet[] byPart);

    /** As {@link #fail}, when nothing more will happen to the weights. */
    default void failLast(int failure, Jet[] byPart) {
        fail(failure, byPart);
    }
}
