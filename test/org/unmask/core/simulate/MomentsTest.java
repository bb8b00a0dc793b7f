package org.unmask.core.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.core.lifetime.Family;
import org.unmask.core.lifetime.Lifetime;

class MomentsTest {
    /** E[T^power], by quadrature of the reliability over log age. */
    private static double moment(Lifetime life, int power) {
        return new SimpsonIntegrator(1e-9, 0, 10, 30)
                .integrate(1 << 22, x -> power * Math.exp(power * x) * life.reliability(Math.exp(x)), -25, 15);
    }

    @ParameterizedTest
    @CsvSource({"EXPONENTIAL,49", "WEIBULL,4", "WEIBULL,200", "GAMMA,4", "LOGNORMAL,4", "LOGLOGISTIC,4", "LFR,25"})
    void theMemberHasTheMeanAndVariance(Family family, double variance) {
        Lifetime life = Moments.match(family, 7, variance);
        assertThat(moment(life, 1)).isCloseTo(7, withinPercentage(1e-4));
        assertThat(moment(life, 2)).isCloseTo(49 + variance, withinPercentage(1e-4));
    }

    @Test
    void aVarianceThatTheFamilyCannotReachIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Moments.match(Family.EXPONENTIAL, 7, 4));
        assertThatIllegalArgumentException().isThrownBy(() -> Moments.match(Family.LFR, 7, 4));
    }
}
