package org.unmask.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.life.Families.EXPONENTIAL;
import static org.unmask.life.Families.GAMMA;
import static org.unmask.life.Families.LOGLOGISTIC;
import static org.unmask.life.Families.LOGNORMAL;
import static org.unmask.life.Families.WEIBULL;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.life.Lifetime;

class SystemLifeTest {
    private static final Lifetime[] MIXED = {
        WEIBULL.of(0.6, 900), WEIBULL.of(4, 300), LOGNORMAL.of(5.5, 0.8), GAMMA.of(2, 100), EXPONENTIAL.of(0.004)
    };

    private static SystemLife parallel(Lifetime... lives) {
        return SystemLife.of(lives, 1);
    }

    /** Lists every pattern of working components. */
    private static double failedByEnumeration(int required, double age) {
        double sum = 0;
        for (int working = 0; working < 1 << MIXED.length; working++) {
            double chance = Integer.bitCount(working) < required ? 1 : 0;
            for (int j = 0; j < MIXED.length; j++) {
                double hazard = MIXED[j].cumulativeHazard(age);
                chance *= (working >> j & 1) == 1 ? Math.exp(-hazard) : -Math.expm1(-hazard);
            }
            sum += chance;
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void agreesWithEnumerationAndItsOwnSlope(int required) {
        SystemLife system = SystemLife.of(MIXED, required);
        for (double age : new double[] {0.01, 30, 250, 700}) {
            double failed = failedByEnumeration(required, age);
            double slope =
                    (system.cumulativeHazard(1.00001 * age) - system.cumulativeHazard(0.99999 * age)) / (2e-5 * age);
            assertThat(system.failureProbability(age)).isCloseTo(failed, withinPercentage(1e-11));
            assertThat(-Math.expm1(-system.cumulativeHazard(age))).isCloseTo(failed, withinPercentage(1e-11));
            assertThat(system.hazard(age)).isCloseTo(slope, withinPercentage(1e-4));
        }
        assertThat(failedByEnumeration(required, system.quantile(0.1))).isCloseTo(0.1, within(1e-12));
        assertThat(Arrays.stream(system.causeProbabilities(100, 400)).sum())
                .isCloseTo(-Math.expm1(system.cumulativeHazard(100) - system.cumulativeHazard(400)), within(1e-9));
    }

    /** The k-out-of-n lives are the components' lives in order, so they have the same sum. */
    @Test
    void theMeansOfAllStructuresAddUpToThoseOfTheComponents() {
        double sum = IntStream.rangeClosed(1, MIXED.length)
                .mapToDouble(required -> SystemLife.of(MIXED, required).mean())
                .sum();
        assertThat(sum)
                .isCloseTo(Arrays.stream(MIXED).mapToDouble(Lifetime::mean).sum(), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 7, 5000})
    void aParallelPairOfOneShapeHasClosedForms(double shape) {
        Lifetime first = WEIBULL.of(shape, 1e9);
        Lifetime second = WEIBULL.of(shape, 1e9 * Math.pow(3, 1 / shape));
        Lifetime earlier = WEIBULL.of(shape, 1e9 * Math.pow(0.75, 1 / shape));
        SystemLife system = parallel(first, second);

        assertThat(system.mean()).isCloseTo(first.mean() + second.mean() - earlier.mean(), withinPercentage(1e-7));
        assertThat(system.causeProbabilities()).containsExactly(new double[] {0.25, 0.75}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e9, 1e15, 1e24})
    void ratesMayBeFarApart(double ratio) {
        assertThat(parallel(EXPONENTIAL.of(1), EXPONENTIAL.of(ratio)).mean())
                .isCloseTo(1 + 1 / ratio - 1 / (1 + ratio), withinPercentage(1e-8));
        Lifetime[] lives = {EXPONENTIAL.of(1 / ratio), EXPONENTIAL.of(1), EXPONENTIAL.of(ratio)};
        double mean = 1 / (1 + 1 / ratio) + 1 / (ratio + 1 / ratio) + 1 / (1 + ratio) - 2 / (1 + ratio + 1 / ratio);
        assertThat(SystemLife.of(lives, 2).mean()).isCloseTo(mean, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 59})
    void theMeanOfManyLikeComponentsIsAHarmonicSum(int required) {
        Lifetime[] lives = new Lifetime[60];
        Arrays.fill(lives, EXPONENTIAL.of(1));
        double harmonic =
                IntStream.rangeClosed(required, 60).mapToDouble(j -> 1.0 / j).sum();
        assertThat(SystemLife.of(lives, required).mean()).isCloseTo(harmonic, withinPercentage(1e-8));
    }

    @Test
    void findsANarrowPeak() {
        SystemLife system = parallel(EXPONENTIAL.of(Math.log(2)), WEIBULL.of(1e6, 1));

        assertThat(system.causeProbabilities()).containsExactly(new double[] {0.5, 0.5}, within(1e-6));
        assertThat(system.mean()).isCloseTo(1 + 0.5 / Math.log(2), within(1e-6));
    }

    @Test
    void staysExactWhereReliabilityUnderflows() {
        SystemLife system = parallel(EXPONENTIAL.of(1), EXPONENTIAL.of(1), EXPONENTIAL.of(3));

        assertThat(system.cumulativeHazard(5000)).isCloseTo(5000 - Math.log(2), within(1e-9));
        assertThat(system.hazard(5000)).isCloseTo(1, within(1e-9));
        assertThat(system.cumulativeHazard(0)).isZero();
        assertThat(system.hazard(0)).isZero();
        assertThat(system.cumulativeHazard(Double.POSITIVE_INFINITY)).isInfinite();
    }

    @Test
    void aHeavyTailMakesTheMeanOfAParallelSystemInfinite() {
        assertThat(parallel(LOGLOGISTIC.of(0.9, 1), EXPONENTIAL.of(1)).mean()).isInfinite();
        assertThat(parallel(LOGLOGISTIC.of(2, 1), LOGLOGISTIC.of(2, 1)).mean()).isCloseTo(0.75 * Math.PI, within(1e-9));
    }
}
