package org.unmask.kind.simulate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** How a system that is repaired fails again and again. */
public interface FailureProcess {
    /** The failures of one system between two ages, by age. */
    List<SimulatedFailure> draw(double entry, double end, RandomGenerator random);

    /** The cell that names a {@link SimulatedFailure#source()}; null if the model has no sources. */
    Object nameOfSource(int source);

    /** The expected failures of a system from the first age on, as a function of an age up to the second. */
    DoubleUnaryOperator expectedFailures(double youngest, double oldest);
}
