package org.unmask.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.converter.ConvertWith;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.message.EstimationException;
import org.unmask.testing.FamilyByName;
import org.unmask.testing.TestFamilies;

class MomentMatchingTest {
    /** E[T^power], by quadrature of the reliability over log age. */
    private static double moment(Lifetime life, int power) {
        return new SimpsonIntegrator(1e-9, 0, 10, 30)
                .integrate(1 << 22, x -> power * Math.exp(power * x) * life.reliability(Math.exp(x)), -25, 15);
    }

    @ParameterizedTest
    @CsvSource({"EXPONENTIAL,49", "WEIBULL,4", "WEIBULL,200", "GAMMA,4", "LOGNORMAL,4", "LOGLOGISTIC,4", "LFR,25"})
    void theMemberHasTheMeanAndVariance(@ConvertWith(FamilyByName.class) Family family, double variance) {
        Lifetime life = MomentMatching.match(family, 7, variance);
        assertThat(moment(life, 1)).isCloseTo(7, withinPercentage(1e-4));
        assertThat(moment(life, 2)).isCloseTo(49 + variance, withinPercentage(1e-4));
    }

    @Test
    void anAddedFamilyIsMatchedNumerically() {
        Lifetime burr = MomentMatching.match(TestFamilies.BURR, 7, 4);
        assertThat(moment(burr, 1)).isCloseTo(7, withinPercentage(1e-4));
        assertThat(moment(burr, 2)).isCloseTo(53, withinPercentage(1e-4));
        assertThat(MomentMatching.match(TestFamilies.RAYLEIGH, 7).parameters()[0])
                .isCloseTo(7 / Math.sqrt(Math.PI / 2), withinPercentage(1e-8));
        assertThat(moment(MomentMatching.match(TestFamilies.RAYLEIGH, 7, 49 * (4 / Math.PI - 1)), 1))
                .isCloseTo(7, withinPercentage(1e-4));
        assertThatIllegalArgumentException().isThrownBy(() -> MomentMatching.match(TestFamilies.RAYLEIGH, 7, 4));
    }

    @Test
    void aRootThatIsNaNNeverPassesForAResult() {
        Family undefined =
                new FormulaFamily(
                        "undefined",
                        "undefined",
                        Parameter.positive("shape", Parameter.Role.SHAPE),
                        Parameter.positive("scale", Parameter.Role.SCALE)) {
                    @Override
                    protected Jet logHazard(double age, Jet[] values) {
                        return values[1].times(Double.NaN);
                    }

                    @Override
                    protected Jet cumulativeHazard(double age, Jet[] values) {
                        return logHazard(age, values);
                    }
                };
        Lifetime life = undefined.of(1, 1);
        assertThat(life.mean()).isNaN();
        assertThatThrownBy(() -> life.draw(0, new SplittableRandom(1))).isInstanceOf(EstimationException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> MomentMatching.match(undefined, 7));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MomentMatching.match(undefined, 7, 4))
                .withMessageContaining("No undefined life was found");
        for (Family family : Families.all()) {
            if (family.dimension() > 1) {
                assertThatIllegalArgumentException().isThrownBy(() -> MomentMatching.match(family, 7, Double.NaN));
            }
        }
    }

    @Test
    void aVarianceThatTheFamilyCannotReachIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> MomentMatching.match(Families.EXPONENTIAL, 7, 4));
        assertThatIllegalArgumentException().isThrownBy(() -> MomentMatching.match(Families.LFR, 7, 4));
    }
}
