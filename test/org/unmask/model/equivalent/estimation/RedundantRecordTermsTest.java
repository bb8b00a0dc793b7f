package org.unmask.model.equivalent.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.data.life.Observation;
import org.unmask.execution.Execution;
import org.unmask.life.Families;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;
import org.unmask.numerics.TruncatedExponential;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.testing.Observations;
import org.unmask.testing.Sampled;

class RedundantRecordTermsTest {
    private static final double[] RATES = {0.4, 1.2, 2, 0.7};
    private static final List<String> NAMES = List.of("a", "b", "c", "d");

    /** One simulated system: when each component would fail, and when the system stops. */
    private record Life(double[] ages, double stop) {
        boolean stoppedBy(int... candidates) {
            return Arrays.stream(candidates).anyMatch(j -> ages[j] == stop);
        }
    }

    private static List<Life> simulate(int required) {
        var random = new SplittableRandom(1);
        List<Life> lives = new ArrayList<>();
        for (int i = 0; i < 100_000; i++) {
            double[] ages = Arrays.stream(RATES)
                    .map(rate -> random.nextExponential() / rate)
                    .toArray();
            lives.add(new Life(ages, Arrays.stream(ages).sorted().toArray()[ages.length - required]));
        }
        return lives;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void equivalentsAgreeWithSimulation(int required) {
        List<Life> lives = simulate(required);
        double t = 1.0 / required;
        List<String> some = List.of("a", "c");
        compare(required, Observations.survived(t), lives, life -> life.stop > t);
        compare(required, Observations.failedBetween(0, t, List.of()), lives, life -> life.stop < t);
        compare(required, Observations.failedBetween(0, t, some), lives, life -> life.stop < t && life.stoppedBy(0, 2));
        compare(
                required,
                Observations.failedBetween(t / 2, t, some),
                lives,
                life -> life.stop > t / 2 && life.stop < t && life.stoppedBy(0, 2));
    }

    private static void compare(int required, Observation record, List<Life> lives, Predicate<Life> seen) {
        Equivalents evidence = evidence(required, record);
        Sampled.assertShare(lives, seen, Math.exp(evidence.logLikelihood));
        List<Life> alike = lives.stream().filter(seen).toList();
        for (int i = 0; i < RATES.length; i++) {
            int j = i;
            List<double[]> outcomes = alike.stream()
                    .map(life -> {
                        double end = Math.min(life.stop, record.time());
                        return new double[] {life.ages[j] <= end ? 1 : 0, Math.min(life.ages[j], end)};
                    })
                    .toList();
            assertMean(outcomes, 0, evidence.failures(j));
            assertMean(outcomes, 1, evidence.time(j));
        }
    }

    private static void assertMean(List<double[]> outcomes, int index, double expected) {
        double first = outcomes.get(0)[index];
        if (outcomes.stream().allMatch(outcome -> outcome[index] == first)) {
            assertThat(expected).isCloseTo(first, within(1e-9));
        } else {
            Sampled.assertMean(outcomes, outcome -> outcome[index], expected);
        }
    }

    private static Equivalents evidence(int required, Observation record) {
        var design = new SystemDesign(new int[] {0, 1, 2, 3}, required, Observations.lifeData(NAMES, List.of(record)));
        var sum = new Equivalents(RATES.length, Detail.EQUIVALENTS);
        DesignLikelihood.empty(design)
                .over(new int[] {0}, row -> 1)
                .addTo(sum, RATES, Detail.EQUIVALENTS, Execution.SERIAL);
        return sum;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anExactFailureIsTheSumOverAllPatterns(int required) {
        double t = 0.8;
        double density = 0;
        double[] failures = new double[4];
        double[] time = new double[4];
        for (int failed = 0; failed < 16; failed++) {
            for (int cause : new int[] {1, 3}) {
                if (Integer.bitCount(failed) != 4 - required || (failed >> cause & 1) == 1) {
                    continue;
                }
                double weight = RATES[cause];
                for (int j = 0; j < 4; j++) {
                    weight *= (failed >> j & 1) == 1 ? 1 - Math.exp(-RATES[j] * t) : Math.exp(-RATES[j] * t);
                }
                density += weight;
                for (int j = 0; j < 4; j++) {
                    boolean earlier = (failed >> j & 1) == 1;
                    failures[j] += earlier || j == cause ? weight : 0;
                    time[j] += weight * (earlier ? 1 / RATES[j] - t / Math.expm1(RATES[j] * t) : t);
                }
            }
        }
        Equivalents evidence = evidence(required, Observations.failed(t, List.of("b", "d")));
        assertThat(evidence.logLikelihood).isCloseTo(Math.log(density), within(1e-12));
        for (int j = 0; j < 4; j++) {
            assertThat(evidence.failures(j)).isCloseTo(failures[j] / density, within(1e-12));
            assertThat(evidence.time(j)).isCloseTo(time[j] / density, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({"200, 1, 0.001", "200, 100, 1e-5", "200, 100, 0.7", "200, 199, 30", "3, 2, 1e-12", "3, 1, 5000"})
    void manyLikeComponentsFollowTheBinomialFarIntoItsTails(int n, int k, double age) {
        double[] rates = new double[n];
        Arrays.fill(rates, 1);
        var system = new RedundantRecordTerms(rates, k);
        double logDensity = Math.log(k)
                + CombinatoricsUtils.binomialCoefficientLog(n, k)
                + (n - k) * Math.log(-Math.expm1(-age))
                - k * age;
        assertThat(system.stopsAt(age, system.anyCause(), Detail.VALUE).logLikelihood)
                .isCloseTo(logDensity, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"40, 20, 0.01", "40, 20, 0.7", "40, 3, 1000", "3, 2, 1e-9", "3, 1, 1e9"})
    void theIntegralMatchesTheIncompleteBetaFunction(int n, int k, double age) {
        double[] rates = new double[n];
        Arrays.fill(rates, 1);
        var system = new RedundantRecordTerms(rates, k);
        Equivalents found = system.integrate(0, age, system.anyCause(), Detail.EQUIVALENTS);
        assertThat(found.logLikelihood)
                .isCloseTo(Math.log(Beta.regularizedBeta(-Math.expm1(-age), n - k + 1, k)), within(1e-8));
        assertThat(Arrays.stream(found.failures).sum()).isCloseTo(n - k + 1, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "3, 2", "3, 3", "60, 1", "60, 30"})
    void theMeanLifeOfLikeComponentsIsAHarmonicSum(int n, int k) {
        List<Component> components = IntStream.range(0, n)
                .mapToObj(j -> new Component("c" + j, Families.EXPONENTIAL.of(1e-6)))
                .toList();
        var system = new ComponentModel(components, k);
        double harmonic = IntStream.rangeClosed(k, n).mapToDouble(j -> 1e6 / j).sum();
        assertThat(ExponentialSystems.meanLife(system)).isCloseTo(harmonic, withinPercentage(1e-8));
        double failed = -Math.expm1(-1e-6 * ExponentialSystems.life(system).quantile(0.1));
        assertThat(Beta.regularizedBeta(failed, n - k + 1, k)).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void theMeanOfAShortCutLifeDoesNotCancel() {
        assertThat(TruncatedExponential.mean(1e-12)).isCloseTo(0.5 - 1e-12 / 12, within(1e-16));
        assertThat(TruncatedExponential.mean(0.0999)).isCloseTo(1 / 0.0999 - 1 / Math.expm1(0.0999), within(1e-14));
    }
}
