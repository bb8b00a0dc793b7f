package org.unmask.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;

/**
 * The p-value of a statistic among simulated ones, by Besag and Clifford's (1991) rule: simulation stops as soon as ten
 * are as large, so a statistic that is plainly ordinary costs a few dozen replicates, and the test keeps its size.
 *
 * @param pValue NaN if most replicates failed
 * @param replicates how many were drawn, including those that failed
 */
public record MonteCarloTest(double pValue, int replicates, int failed) {
    private static final int ENOUGH_AS_LARGE = 10;

    /** Replicates are drawn in batches of a fixed size and read in order, so threads do not matter. */
    private static final int BATCH = 8;

    private static final double ROUNDING = 1e-7;

    /** One test for each of the observed statistics. A replicate gives all of them, or nothing if it fails. */
    public static List<MonteCarloTest> of(
            double[] observed,
            Function<RandomGenerator, Optional<double[]>> replicate,
            int most,
            long seed,
            Execution execution) {
        List<Tally> tallies = Arrays.stream(observed).mapToObj(Tally::new).toList();
        for (int done = 0; done < most && !tallies.stream().allMatch(Tally::isSettled); done += BATCH) {
            int first = done;
            execution.progress(done / (double) most, "Simulating");
            execution
                    .map(Math.min(BATCH, most - done), i -> replicate.apply(Seeds.stream(seed, first + i)))
                    .forEach(values -> {
                        for (int i = 0; i < observed.length; i++) {
                            tallies.get(i).add(values.isPresent() ? values.get()[i] : Double.NaN);
                        }
                    });
        }
        return tallies.stream().map(Tally::result).toList();
    }

    private static final class Tally {
        private final double observed;
        private int drawn;
        private int failed;
        private int asLarge;

        Tally(double observed) {
            this.observed = observed;
        }

        boolean isSettled() {
            return asLarge >= ENOUGH_AS_LARGE;
        }

        void add(double simulated) {
            if (!isSettled()) {
                drawn++;
                failed += Double.isNaN(simulated) ? 1 : 0;
                asLarge += simulated >= observed - ROUNDING ? 1 : 0;
            }
        }

        MonteCarloTest result() {
            double usable = drawn - failed;
            double p = isSettled() ? asLarge / usable : (asLarge + 1) / (usable + 1);
            return new MonteCarloTest(failed > usable ? Double.NaN : p, drawn, failed);
        }
    }
}
