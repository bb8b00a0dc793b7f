package org.unmask.model.bathtub.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.inference.Likelihood;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.testing.Derivatives;

class RepairLikelihoodTest {
    private static final List<History> COMPLETE = List.of(
            new History("a", 0, new double[] {18, 30, 82, 82, 113, 126}, 126, 1),
            new History("b", 0, new double[] {55, 60}, 90, 1),
            new History("c", 0, new double[0], 70, 1));

    private static Likelihood<IntensityModel> likelihood(List<History> fleet, boolean hasShape, RepairEffect repair) {
        var assumptions = new IntensityAssumptions(10, true, repair, FixedValues.NONE);
        return new RepairLikelihood(fleet, hasShape, assumptions)
                .weighted(DesignMatrix.NONE, row -> 1, Execution.SERIAL);
    }

    @ParameterizedTest
    @CsvSource({"true, 0.6", "true, 0.0005", "false, 2"})
    void minimalRepairsHaveTheLikelihoodOfTheirModel(boolean hasShape, double variance) {
        List<History> fleet = Fleets.drawByPeriod(Fleets.BATHTUB, 12, 1);
        Likelihood<IntensityModel> likelihood = likelihood(fleet, hasShape, RepairEffect.MINIMAL);
        double[] point = hasShape ? new double[] {0.3, -1.5, variance} : new double[] {-2, variance};
        assertThat(likelihood.value(point))
                .isCloseTo(Fleets.logLikelihood(likelihood.model(point), fleet), within(1e-7));
        Derivatives.assertMatchDifferences(likelihood, point);
    }

    @ParameterizedTest
    @CsvSource({"KIJIMA1, 0.8, 0.3", "KIJIMA2, 0.8, 0.3", "KIJIMA1, -0.5, 0.05", "KIJIMA2, -0.5, 0.9"})
    void imperfectRepairsFollowTheirRecursion(RepairEffect repair, double logShape, double kept) {
        Likelihood<IntensityModel> likelihood = likelihood(COMPLETE, true, repair);
        double[] point = {logShape, -1, kept, 0.4};
        IntensityModel model = likelihood.model(point);
        double sum = 0;
        for (History system : COMPLETE) {
            double virtual = 0;
            double last = 0;
            double expected = 0;
            for (double age : Arrays.stream(system.failures()).distinct().toArray()) {
                double gap = age - last;
                sum += Arrays.stream(system.failures())
                                .filter(other -> other == age)
                                .count()
                        * Math.log(model.intensity(virtual + gap));
                expected += model.expected(virtual, virtual + gap);
                virtual = repair == RepairEffect.KIJIMA1 ? virtual + kept * gap : kept * (virtual + gap);
                last = age;
            }
            expected += model.expected(virtual, virtual + system.end() - last);
            assertThat(SystemState.after(system, model).expected()).isCloseTo(expected, within(1e-10));
            sum += Fleets.logMeanOverFrailty(system.failureCount(), expected, 0.4);
        }
        assertThat(likelihood.value(point)).isCloseTo(sum, within(1e-8));
        Derivatives.assertMatchDifferences(likelihood, point);
    }

    @ParameterizedTest
    @EnumSource(names = {"KIJIMA1", "KIJIMA2"})
    void onItsBoundsItIsThePowerLaw(RepairEffect repair) {
        Likelihood<IntensityModel> likelihood = likelihood(COMPLETE, true, repair);
        double[] point = {0.4, -1, 1, 0};
        assertThat(likelihood.value(point))
                .isCloseTo(Fleets.logLikelihood(likelihood.model(point).baseline(), COMPLETE), within(1e-10));
    }
}
