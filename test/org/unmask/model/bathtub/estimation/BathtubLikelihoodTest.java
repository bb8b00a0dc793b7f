package org.unmask.model.bathtub.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.data.history.History;
import org.unmask.inference.FixedValues;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.testing.Derivatives;

class BathtubLikelihoodTest {
    private static final List<History> FLEET = Fleets.drawByPeriod(Fleets.BATHTUB, 30, 1);
    private static final PooledFleet POOLED = PooledFleet.of(FLEET);

    private static BathtubLikelihood at(double gamma0, double gamma1) {
        return new BathtubLikelihood(
                POOLED,
                new EarlyPhase(POOLED, gamma0),
                new WearOutPhase(POOLED, gamma1),
                IntensityAssumptions.plain(10));
    }

    @ParameterizedTest
    @CsvSource({"20, 80, 0.5, 2.5", "35, 35, 0.99, 1.01", "100, 110, 0.05, 9"})
    void isTheLikelihoodOfItsModel(double gamma0, double gamma1, double beta1, double beta2) {
        BathtubLikelihood likelihood = at(gamma0, gamma1);
        double[] point = {0.5, 0.2, beta1, 0.4, beta2};
        assertThat(likelihood.value(point))
                .isCloseTo(Fleets.logLikelihood(likelihood.model(point), FLEET), within(1e-8));
        Derivatives.assertMatchDifferences(likelihood, point);
    }

    @Test
    void soIsThatOfThePowerLaw() {
        var likelihood = new PowerLawLikelihood(POOLED);
        double[] point = {0.4, -0.2};
        assertThat(likelihood.value(point))
                .isCloseTo(Fleets.logLikelihood(likelihood.model(point), FLEET), within(1e-8));
        Derivatives.assertMatchDifferences(likelihood, point);
    }

    @ParameterizedTest
    @CsvSource({"20, 80", "10, 95", "40, 60", "0, 70"})
    void emAloneNeverFallsAndReachesNewtonsMaximum(double gamma0, double gamma1) {
        BathtubLikelihood likelihood = at(gamma0, gamma1);
        double[] point = likelihood.bounds().clamp(ChangePointProfile.NEUTRAL);
        Maximum direct = Maximiser.DEFAULT.maximise(likelihood, point);
        for (int step = 0; step < 500; step++) {
            double[] next = new PhaseEm(likelihood).step(point);
            assertThat(likelihood.value(next)).isGreaterThan(likelihood.value(point) - 1e-10);
            point = next;
        }
        assertThat(likelihood.value(point)).isCloseTo(direct.value(), within(1e-8));
        assertThat(point).containsExactly(direct.point(), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"0.7", "0.001"})
    void withFrailtyItIsTheMeanOverTheFactor(double variance) {
        var assumptions = new IntensityAssumptions(10, true, RepairEffect.MINIMAL, FixedValues.NONE);
        PooledFleet pooled = POOLED.withSystems(FLEET);
        var likelihood =
                new BathtubLikelihood(pooled, new EarlyPhase(pooled, 20), new WearOutPhase(pooled, 80), assumptions);
        double[] point = {0.5, 0.2, 0.5, 0.4, 2.5, variance};
        assertThat(likelihood.value(point))
                .isCloseTo(Fleets.logLikelihood(likelihood.model(point), FLEET), within(1e-7));
        Derivatives.assertMatchDifferences(likelihood, point);
    }
}
