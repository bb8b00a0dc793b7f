package org.unmask.task.select;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.MonteCarloTest;
import org.unmask.result.Outcome;

/** How many data sets a parametric bootstrap may simulate, and from which seed. */
record BootstrapBudget(int replicates, long seed) {
    /** Something is significant if chance would give it no more often than this. */
    static final double LEVEL = 0.05;

    /** The budget of one of several tests. */
    BootstrapBudget part(int index) {
        return new BootstrapBudget(replicates, Seeds.split(seed, index));
    }

    /**
     * The p-values of some statistics among those of simulated data, with fewer replicates where each is costly. One
     * that the data defeat counts as failed.
     */
    List<MonteCarloTest> test(
            double[] observed, Function<RandomGenerator, double[]> replicate, boolean isCostly, Execution execution) {
        int most = isCostly ? Math.max(SelectionSettings.FEWEST_REPLICATES, replicates / 4) : replicates;
        Function<RandomGenerator, Optional<double[]>> attempt =
                random -> Outcome.of("", () -> replicate.apply(random)).value();
        return MonteCarloTest.of(observed, attempt, most, seed, execution);
    }
}
