package org.unmask.model.bathtub.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Regression;
import org.unmask.testing.Derivatives;
import org.unmask.testing.Levels;

class PowerLawLikelihoodTest {
    private static final double UNIT = 100;
    private static final double[] AGES = {18, 30, 82, 113, 121, 126};

    private static Likelihood<IntensityModel> likelihood(List<History> fleet) {
        return new PowerLawLikelihood(PooledFleet.of(fleet)).ofParameters(UNIT);
    }

    private static Likelihood<IntensityModel> likelihood(double[] ages, double end) {
        return likelihood(List.of(new History("a", 0, ages, end, 1)));
    }

    private static double sumOfLogs(double[] ages, double end) {
        return Arrays.stream(ages).map(age -> Math.log(end / age)).sum();
    }

    @Test
    void inItsParametersItIsTheLikelihoodOfItsModel() {
        List<History> fleet = Fleets.draw(Fleets.BATHTUB, 30, 1);
        Likelihood<IntensityModel> likelihood = likelihood(fleet);
        double[] point = {0.4, -1.2};
        assertThat(likelihood.value(point))
                .isCloseTo(Fleets.logLikelihood(likelihood.model(point), fleet), within(1e-8));
        Derivatives.assertMatchDifferences(likelihood, point);
    }

    /** With n failures by the age T and a known shape k, the scale is T / n^(1 / k). */
    @Test
    void aFixedShapeGivesTheScaleItsClosedForm() {
        Likelihood<IntensityModel> free = likelihood(AGES, 130);
        ParameterMap fixed = free.parameterMap().orElseThrow().fixing(0, 2);
        Fit<IntensityModel> fit = Fit.of(fixed.likelihood(free, free::model), List.of(new double[1]));
        assertThat(fit.model().parameters()).containsExactly(new double[] {2, 130 / Math.sqrt(6)}, within(1e-4));
    }

    /** Two systems of one shape: it is the failures over the sum of log(end / age), and each scale is as above. */
    @Test
    void aRegressionOnTwoLevelsHasItsClosedForm() {
        double[] stressed = {4, 9, 11, 20, 26, 31, 33, 38, 39};
        List<Likelihood<IntensityModel>> levels = List.of(likelihood(AGES, 130), likelihood(stressed, 40));
        var data = new Levels<>(levels, Likelihood::expand);
        ParameterMap own = levels.get(0).parameterMap().orElseThrow();
        var regression = new Regression(own, List.of("effect[level]"), data, Execution.SERIAL);
        double[] slots = Fit.of(regression.map().likelihood(regression, s -> s), List.of(new double[3]))
                .model();
        double shape = 15 / (sumOfLogs(AGES, 130) + sumOfLogs(stressed, 40));
        double scale = 130 / Math.pow(6, 1 / shape);
        assertThat(levels.get(0).model(slots).parameters()).containsExactly(new double[] {shape, scale}, within(1e-4));
        assertThat(slots[2]).isCloseTo(Math.log(40 / Math.pow(9, 1 / shape) / scale), within(1e-5));
    }
}
