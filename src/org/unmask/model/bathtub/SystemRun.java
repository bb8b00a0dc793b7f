package org.unmask.model.bathtub;

import java.util.random.RandomGenerator;
import org.unmask.model.bathtub.estimation.SystemState;

/** Simulates one system onward from its state, in as many stages as its caller likes. */
final class SystemRun {
    private final SystemState state;
    private final RandomGenerator random;
    private final int mostFailures;
    private double next;
    private double hazard;
    private int failures;

    /** After so many failures no more are drawn, and only the hazard goes on. */
    SystemRun(SystemState state, RandomGenerator random, int mostFailures) {
        this.state = state;
        this.random = random;
        this.mostFailures = mostFailures;
        next = state.nextFailure(random);
    }

    /** Runs on to an age, and returns the state, which later stages change. */
    SystemState to(double age) {
        while (next <= age && failures < mostFailures) {
            hazard += state.advanceTo(next);
            state.fail();
            failures++;
            next = state.nextFailure(random);
        }
        hazard += state.advanceTo(age);
        return state;
    }

    int failures() {
        return failures;
    }

    /** The hazard that it has come through in this run. Its mean is that of the failures. */
    double hazard() {
        return hazard;
    }
}
