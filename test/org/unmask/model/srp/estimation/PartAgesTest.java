package org.unmask.model.srp.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.life.FailureAges;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.testing.Derivatives;

class PartAgesTest {
    private static final History TWO_SOCKETS = new History("a", 0, new double[] {0.45, 0.5, 0.87, 0.9}, 1, 2);

    @Test
    void aThresholdLiesBelowTheTimeInWhichSomeSocketFailedTwice() {
        FailureAges ages = PartAges.of(List.of(TWO_SOCKETS), Families.WEIBULL.of(2, 1), system -> 1);
        assertThat(ages.latestThreshold()).isCloseTo(0.4, within(1e-8));
        assertThat(ages.total()).isCloseTo(4, within(1e-3));
    }

    @Test
    void withOneSocketTheAgesAreTheGaps() {
        var system = new History("a", 0, new double[] {1, 101, 102, 103, 203}, 210, 1);
        Lifetime life = Families.WEIBULL_MIXTURE.of(0.5, 9, 1, 9, 100);
        assertThat(PartAges.of(List.of(system), life, index -> 1).explainedBy(life))
                .containsExactly(new double[] {3, 2}, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("org.unmask.testing.TestFamilies#extendedLives")
    void theDerivativesOfAnExtendedFamilyMatchDifferences(Lifetime life) {
        var fleet = new SocketFleet(List.of(TWO_SOCKETS), LikelihoodMethod.EXACT);
        Derivatives.assertMatchDifferences(
                new RenewalLikelihood(
                        fleet, RenewalForm.of(fleet, life.family()), ParticleSampling.NONE, Execution.SERIAL),
                life.coordinates());
    }
}
