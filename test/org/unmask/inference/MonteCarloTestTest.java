package org.unmask.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.testing.Sampled;

class MonteCarloTestTest {
    private static Optional<double[]> uniform(RandomGenerator random) {
        return Optional.of(new double[] {random.nextDouble()});
    }

    private static MonteCarloTest test(double observed, long seed, Execution execution) {
        return MonteCarloTest.of(new double[] {observed}, MonteCarloTestTest::uniform, 199, seed, execution)
                .get(0);
    }

    @Test
    void keepsItsSizeThoughItStopsEarly() {
        RandomGenerator random = Seeds.stream(-1);
        List<MonteCarloTest> tests = IntStream.range(0, 8000)
                .mapToObj(seed -> test(random.nextDouble(), seed, Execution.SERIAL))
                .toList();
        for (double level : new double[] {0.01, 0.05, 0.1, 0.5}) {
            Sampled.assertShare(tests, test -> test.pValue() <= level, level);
        }
        assertThat(tests.stream().mapToInt(MonteCarloTest::replicates).average().orElseThrow())
                .isLessThan(50);
    }

    @Test
    void doesNotDependOnThreads() {
        assertThat(test(0.9, 3, Execution.of(3))).isEqualTo(test(0.9, 3, Execution.SERIAL));
    }

    @Test
    void countsFailedReplicatesAndGivesNoPValueIfMostFail() {
        MonteCarloTest test = MonteCarloTest.of(
                        new double[] {2}, random -> uniform(random).filter(x -> x[0] < 0.1), 59, 1, Execution.SERIAL)
                .get(0);
        assertThat(test.replicates()).isEqualTo(59);
        assertThat(test.failed()).isGreaterThan(40);
        assertThat(test.pValue()).isNaN();
    }
}
