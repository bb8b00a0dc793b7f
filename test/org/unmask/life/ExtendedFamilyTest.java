package org.unmask.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.life.Families.GENGAMMA;
import static org.unmask.life.Families.WEIBULL_DEFECTIVE;
import static org.unmask.life.Families.WEIBULL_MIXTURE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.life.FailureAges.Failure;
import org.unmask.life.FamilyTest.AtAge;
import org.unmask.testing.Derivatives;

/** The families that extend another, away from the members that equal their base. */
class ExtendedFamilyTest {
    private static final String LIVES = "org.unmask.testing.TestFamilies#extendedLives";

    @ParameterizedTest
    @MethodSource(LIVES)
    void derivativesMatchDifferences(Lifetime life) {
        for (double age : new double[] {0.35, 0.6, 1, 2.5}) {
            Derivatives.assertMatchDifferences(new AtAge(life.family(), age, true), life.coordinates());
            Derivatives.assertMatchDifferences(new AtAge(life.family(), age, false), life.coordinates());
        }
    }

    @ParameterizedTest
    @MethodSource(LIVES)
    void ageAtInvertsTheCumulativeHazard(Lifetime life) {
        for (double target : new double[] {1e-6, 0.01, 0.5}) {
            assertThat(life.cumulativeHazard(life.ageAt(target))).isCloseTo(target, withinPercentage(1e-8));
        }
        assertThat(life.cumulativeHazard(0)).isZero();
        assertThat(life.ageAt(0)).isZero();
    }

    @ParameterizedTest
    @MethodSource(LIVES)
    void parametersCoordinatesAndTimeUnitDescribeOneDistribution(Lifetime life) {
        Family family = life.family();
        assertThat(family.of(life.parameters()).hazard(2)).isCloseTo(life.hazard(2), withinPercentage(1e-10));
        assertThat(family.at(life.coordinates(), 0).hazard(2)).isCloseTo(life.hazard(2), withinPercentage(1e-10));
        assertThat(life.rescaled(1e9).reliability(2e9)).isCloseTo(life.reliability(2), withinPercentage(1e-10));
    }

    @ParameterizedTest
    @MethodSource(LIVES)
    void theHazardIsDefinedAtEveryAge(Lifetime life) {
        for (double age : new double[] {0, 1e-300, 1e-9, 1e9, 1e300}) {
            assertThat(life.logHazard(age)).isNotNaN();
            assertThat(life.cumulativeHazard(age)).isGreaterThanOrEqualTo(0);
        }
    }

    @ParameterizedTest
    @MethodSource(LIVES)
    void aReducedMemberIsOneOfTheBaseAndMomentsDoNotSettleAny(Lifetime life) {
        ExtendedFamily family = life.family().extension().orElseThrow();
        assertSame(family.guess(1.7, 3, 1), family.base().guess(1.7, 3, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MomentMatching.match(family, 7, 4))
                .withMessageContaining("Give its parameters");
    }

    @Test
    void theGeneralizedGammaHoldsTheWeibullTheGammaAndTheLognormal() {
        assertSame(GENGAMMA.of(1, 0.4, 1), Families.WEIBULL.of(2.5, Math.E));
        assertSame(GENGAMMA.of(1, 0.5, 0.5), Families.GAMMA.of(4, Math.E / 4));
        assertSame(GENGAMMA.of(1, 0.7, 0), Families.LOGNORMAL.of(1, 0.7));
        assertSame(GENGAMMA.of(1, 0.7, -1e-13), Families.LOGNORMAL.of(1, 0.7));
        assertThat(GENGAMMA.of(1, 0.7, -1.5).mean()).isInfinite();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.25, -0.1, 0, 0.1, 0.25})
    void theGeneralizedGammaIsSmoothWhereItChangesItsMethod(double q) {
        for (double age : new double[] {0.01, 0.9, 1.1, 50}) {
            var atAge = new AtAge(GENGAMMA, age, true);
            var below = atAge.expand(new double[] {0, q - 1e-13, 0});
            var above = atAge.expand(new double[] {0, q + 1e-13, 0});
            assertThat(above.value()).isCloseTo(below.value(), within(1e-11));
            assertThat(above.gradient()).containsExactly(below.gradient(), within(1e-8));
            assertThat(above.hessian()[1]).containsExactly(below.hessian()[1], within(1e-6));
        }
    }

    @Test
    void aDefectiveLifeHasNoMeanAndNoAgeBeyondItsShare() {
        Lifetime life = WEIBULL_DEFECTIVE.of(0.2, 2, 10);
        assertThat(life.mean()).isInfinite();
        assertThat(life.quantile(0.3)).isInfinite();
        assertThat(life.reliability(1e300)).isCloseTo(0.8, within(1e-15));
    }

    @Test
    void aMixtureNamesThePopulationWithTheSmallerScaleFirst() {
        assertThat(WEIBULL_MIXTURE.of(0.7, 4, 30, 1, 5).parameters())
                .containsExactly(new double[] {0.3, 1, 5, 4, 30}, within(1e-12));
    }

    @Test
    void aMixtureIsAdmittedOnlyIfEachPopulationExplainsThreeFailures() {
        Lifetime life = WEIBULL_MIXTURE.of(0.1, 20, 1, 20, 100);
        assertThat(WEIBULL_MIXTURE.admits(life, earlyAndLate(4))).isTrue();
        assertThat(WEIBULL_MIXTURE.admits(life, earlyAndLate(2))).isFalse();
    }

    private static FailureAges earlyAndLate(int early) {
        return new FailureAges(List.of(new Failure(1, 1, early), new Failure(90, 110, 30)), List.of(), 1, true);
    }

    private static void assertSame(Lifetime life, Lifetime expected) {
        for (double age : new double[] {1e-3, 0.4, 2, 9}) {
            assertThat(life.logHazard(age)).isCloseTo(expected.logHazard(age), within(1e-10));
            assertThat(life.cumulativeHazard(age)).isCloseTo(expected.cumulativeHazard(age), withinPercentage(1e-8));
        }
        assertThat(life.mean()).isCloseTo(expected.mean(), withinPercentage(1e-9));
    }
}
