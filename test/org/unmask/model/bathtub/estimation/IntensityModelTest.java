package org.unmask.model.bathtub.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;

class IntensityModelTest {
    static List<IntensityModel> models() {
        return List.of(
                BathtubModel.of(20, Early.of(2, 0.5, 20), WearOut.of(15, 2.5, 80)),
                new BathtubModel(0, new Early(3, 1, 20), WearOut.of(15, 1, 80)),
                BathtubModel.of(20, Early.ABSENT, WearOut.ABSENT),
                new PowerLawModel(0.6, 7));
    }

    @ParameterizedTest
    @MethodSource("models")
    void theExpectedCountIsTheIntegralOfTheIntensity(IntensityModel model) {
        double[] ages = {0, 3, 20, 50, 80, 95, 140};
        double integral = 0;
        for (int i = 1; i < ages.length; i++) {
            double from = ages[i - 1];
            double span = ages[i] - from;
            // The tenth power smooths a pole at the start of the span.
            integral += new GaussIntegratorFactory()
                    .legendre(60, 0, 1)
                    .integrate(u -> model.intensity(from + span * Math.pow(u, 10)) * 10 * span * Math.pow(u, 9));
            assertThat(model.expected(ages[i])).isCloseTo(integral, withinPercentage(1e-8));
        }
        assertThat(model.ageAt(model.expected(95))).isCloseTo(95, withinPercentage(1e-8));
        assertThat(model.withParameters(model.parameters())).isEqualTo(model);
    }

    @Test
    void theIntensityIsThatOfThePaper() {
        var model = BathtubModel.of(20, Early.of(2, 0.4, 20), WearOut.of(15, 2.5, 80));
        double early = 0.4 / Math.pow(2, 0.4) * (Math.pow(5, -0.6) - Math.pow(20, -0.6));
        assertThat(model.intensity(5)).isCloseTo(0.05 + early, withinPercentage(1e-10));
        assertThat(model.intensity(50)).isEqualTo(0.05);
        assertThat(model.intensity(110)).isCloseTo(0.05 + 2.5 / 15 * Math.pow(2, 1.5), withinPercentage(1e-10));
        assertThat(model.early().scale()).isCloseTo(2, withinPercentage(1e-10));
    }

    @Test
    void refusesWhatIsNoBathtub() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Early.of(4.409, 1.098, 26.685))
                .withMessageContaining("beta1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BathtubModel.of(1, Early.of(1, 0.5, 9), WearOut.of(1, 2, 8)))
                .withMessageContaining("at most gamma1");
    }
}
