package org.unmask.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;

class ProfileSearchTest {
    /** The likelihood of a Poisson mean, whose coordinate is the mean itself. */
    private record Count(double observed) implements Likelihood<Double> {
        @Override
        public Bounds bounds() {
            return Bounds.between(1e-12, 1e12);
        }

        @Override
        public Expansion expand(double[] point) {
            double mean = point[0];
            double[][] hessian = {{-observed / (mean * mean)}};
            return new Expansion(observed * Math.log(mean) - mean, new double[] {observed / mean - 1}, hessian);
        }

        @Override
        public Double model(double[] point) {
            return point[0];
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2, 3, 10})
    void limitsOfALogarithmAreFoundWhereAWaldStepWouldCrossZero(double observed) {
        var likelihood = new Count(observed);
        Fit<Double> fit = Fit.of(likelihood, List.of(new double[] {1}));
        Estimate estimate = new Profile<>(fit, 0.95).estimate(Quantity.positive(mean -> mean));
        for (double limit : new double[] {estimate.lower(), estimate.upper()}) {
            double fall = fit.logLikelihood() - likelihood.value(new double[] {limit});
            assertThat(2 * fall).isCloseTo(3.8415, within(0.01));
        }
        assertThat(observed).isStrictlyBetween(estimate.lower(), estimate.upper());
    }
}
