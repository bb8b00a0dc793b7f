package org.unmask.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.converter.ConvertWith;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;
import org.unmask.testing.Derivatives;
import org.unmask.testing.FamilyByName;

/** The suite that every lifetime family passes. */
class FamilyTest {
    private static final double[] SHAPES = {0.6, 1, 1.7, 6};
    private static final double[] CUMULATIVE_HAZARDS = {1e-9, 0.01, 0.5, 3, 40};

    @ParameterizedTest
    @CsvFileSource(resources = "reference.csv", numLinesToSkip = 3)
    void agreesWithR(
            @ConvertWith(FamilyByName.class) Family family,
            String parameters,
            double age,
            double cumulative,
            double logHazard,
            double mean) {
        Lifetime life = family.of(Arrays.stream(parameters.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray());
        assertThat(life.cumulativeHazard(age)).isCloseTo(cumulative, within(1e-11 * cumulative));
        assertThat(life.logHazard(age)).isCloseTo(logHazard, within(1e-11 * (1 + Math.abs(logHazard))));
        assertThat(life.mean()).isCloseTo(mean, within(1e-11 * mean));
    }

    @ParameterizedTest
    @MethodSource("org.unmask.life.Families#all")
    void ageAtInvertsTheCumulativeHazard(Family family) {
        for (double shape : SHAPES) {
            Lifetime life = family.guess(shape, 3, 1);
            for (double target : CUMULATIVE_HAZARDS) {
                assertThat(life.cumulativeHazard(life.ageAt(target))).isCloseTo(target, withinPercentage(1e-8));
            }
            assertThat(life.cumulativeHazard(0)).isZero();
            assertThat(life.ageAt(0)).isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("org.unmask.life.Families#all")
    void derivativesMatchDifferences(Family family) {
        for (double shape : SHAPES) {
            Lifetime life = family.guess(shape, 1, 1);
            for (double age : new double[] {0.02, 0.6, 1, 2.5}) {
                Derivatives.assertMatchDifferences(new AtAge(family, age, true), life.coordinates());
                Derivatives.assertMatchDifferences(new AtAge(family, age, false), life.coordinates());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.unmask.life.Families#all")
    void parametersCoordinatesAndTimeUnitDescribeOneDistribution(Family family) {
        Lifetime life = family.guess(1.7, 3, 1);
        assertThat(family.of(life.parameters()).hazard(2)).isCloseTo(life.hazard(2), withinPercentage(1e-10));
        assertThat(family.at(life.coordinates(), 0).hazard(2)).isCloseTo(life.hazard(2), withinPercentage(1e-10));
        assertThat(life.rescaled(1e9).reliability(2e9)).isCloseTo(life.reliability(2), withinPercentage(1e-10));
    }

    @ParameterizedTest
    @MethodSource("org.unmask.life.Families#all")
    void refusesNaNByName(Family family) {
        double[] values = new double[family.dimension()];
        Arrays.fill(values, Double.NaN);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> family.of(values))
                .withMessageContaining(family.parameters().get(0).name());
    }

    private record AtAge(Family family, double age, boolean ofLogHazard) implements Objective {
        @Override
        public Bounds bounds() {
            return family.bounds();
        }

        @Override
        public double value(double[] point) {
            Lifetime life = family.at(point, 0);
            return ofLogHazard ? life.logHazard(age) : life.cumulativeHazard(age);
        }

        @Override
        public Expansion expand(double[] point) {
            var logHazard = new Jet(family.dimension());
            var cumulative = new Jet(family.dimension());
            family.at(point, 0).differentiate(age, Math.log(age), logHazard, cumulative);
            return (ofLogHazard ? logHazard : cumulative).toExpansion();
        }
    }
}
