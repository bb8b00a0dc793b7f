package org.unmask.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.life.Families.EXPONENTIAL;
import static org.unmask.life.Families.LOGLOGISTIC;
import static org.unmask.life.Families.WEIBULL;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.life.Lifetime;
import org.unmask.testing.SeriesData;

class SeriesSystemTest {
    private static SystemLife of(Lifetime... lives) {
        return SystemLife.of(SeriesData.model(lives));
    }

    @Test
    void reproducesTowellsTable2() {
        SystemLife system = SystemLife.of(SeriesData.TOWELL);
        double censoring = system.quantile(0.825);
        var lives = SeriesData.TOWELL.components().stream().map(c -> c.life()).toList();

        assertThat(lives.stream().mapToDouble(Lifetime::mean).toArray())
                .containsExactly(new double[] {924.869, 862.157, 803.564, 888.237, 867.748}, within(1e-3));
        assertThat(lives.stream()
                        .mapToDouble(life -> life.reliability(censoring))
                        .toArray())
                .containsExactly(new double[] {0.744, 0.698, 0.667, 0.711, 0.711}, within(5e-4));
        assertThat(system.causeProbabilities())
                .containsExactly(new double[] {0.169, 0.207, 0.234, 0.196, 0.195}, within(5e-4));
        assertThat(system.mean()).isCloseTo(222.884, within(1e-3));
        assertThat(Math.exp(-system.cumulativeHazard(censoring))).isCloseTo(0.175, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.4, 1, 7, 5000})
    void weibullComponentsOfOneShapeMakeAWeibullSystem(double shape) {
        SystemLife system = of(WEIBULL.of(shape, 1e9), WEIBULL.of(shape, 1e9 * Math.pow(3, 1 / shape)));
        Lifetime whole = WEIBULL.of(shape, 1e9 * Math.pow(0.75, 1 / shape));
        double from = whole.quantile(0.2);

        assertThat(system.mean()).isCloseTo(whole.mean(), withinPercentage(1e-6));
        assertThat(system.quantile(0.2)).isCloseTo(from, withinPercentage(1e-8));
        assertThat(system.causeProbabilities()).containsExactly(new double[] {0.75, 0.25}, within(1e-9));
        assertThat(system.causeProbabilities(from, whole.quantile(0.6)))
                .containsExactly(new double[] {0.375, 0.125}, within(1e-9));
    }

    @Test
    void findsANarrowPeakInAWideSpan() {
        // Half of the systems outlive the first component until the second ends them all, almost exactly at age 1.
        SystemLife system = of(EXPONENTIAL.of(Math.log(2)), WEIBULL.of(1e6, 1));

        assertThat(system.causeProbabilities(1e-12, 1e12)).containsExactly(new double[] {0.5, 0.5}, within(1e-6));
        assertThat(system.mean()).isCloseTo(0.5 / Math.log(2), within(1e-6));
    }

    @Test
    void aRareCauseKeepsItsDigits() {
        assertThat(of(EXPONENTIAL.of(1), EXPONENTIAL.of(1e-30)).causeProbabilities()[1])
                .isCloseTo(1e-30, withinPercentage(1e-6));
    }

    @Test
    void heavyTailsGiveAnInfiniteMeanOnlyIfTheirShapesAddUpToAtMostOne() {
        assertThat(of(LOGLOGISTIC.of(0.4, 1), LOGLOGISTIC.of(0.5, 1)).mean()).isInfinite();
        assertThat(of(LOGLOGISTIC.of(1, 1), LOGLOGISTIC.of(1, 1)).mean()).isCloseTo(1, within(1e-9));
    }
}
