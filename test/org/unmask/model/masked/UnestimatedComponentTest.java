package org.unmask.model.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unmask.data.life.LifeTable;
import org.unmask.data.life.Observation;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.setting.Settings;
import org.unmask.testing.Observations;
import org.unmask.testing.TestFamilies;

/** The rows of a component that is never suspected, when its family comes from outside. */
class UnestimatedComponentTest {
    private static final int SYSTEMS = 40;

    private static ParameterEstimates neverSuspected(Family family) {
        List<Observation> rows = IntStream.rangeClosed(1, SYSTEMS)
                .mapToObj(age -> Observations.failed(age, List.of("a")))
                .toList();
        var distributions = new Distributions(Families.WEIBULL, Map.of("b", family), false);
        MaskedFit fit = MaskedFit.of(
                LifeTable.of(Observations.lifeData(List.of("a", "b"), rows)),
                distributions,
                SeriesOptions.of(Settings.DEFAULTS),
                Execution.SERIAL);
        var estimation = new Estimation<>(
                FitSettings.of(Settings.DEFAULTS),
                Optional.of(IntervalMethod.WALD),
                fit.summary(),
                fit.likelihoodLimits(IntervalMethod.WALD, 0.95, Execution.SERIAL),
                List.of(),
                List.of());
        return new ParameterEstimates(fit.omittedComponents(estimation, Execution.SERIAL));
    }

    /** At the Poisson limit, the sum over all systems of age^2 / (2 scale^2) is -log(0.05). */
    @Test
    void aScaleThatIsTheOnlyParameterIsInfiniteWithALowerLimit() {
        ParameterEstimates rows = neverSuspected(TestFamilies.RAYLEIGH);
        double squares = IntStream.rangeClosed(1, SYSTEMS).map(age -> age * age).sum();
        double limit = Math.sqrt(squares / 2 / -Math.log(0.05));

        assertThat(rows.get("b", "scale").value()).isInfinite();
        assertThat(rows.get("b", "scale").lower()).isCloseTo(limit, withinPercentage(0.05));
        assertThat(rows.get("b", "mttf").lower()).isCloseTo(limit * Math.sqrt(Math.PI / 2), withinPercentage(0.05));
    }

    @Test
    void severalParametersAreLeftEmptyButTheLivesHaveLowerLimits() {
        ParameterEstimates rows = neverSuspected(TestFamilies.BURR);

        for (String parameter : List.of("shape", "scale", "tail")) {
            assertThat(rows.get("b", parameter)).isEqualTo(Estimate.NOT_IDENTIFIED);
        }
        assertThat(rows.get("b", "b10").value()).isInfinite();
        assertThat(new double[] {
                    1,
                    rows.get("b", "b10").lower(),
                    rows.get("b", "b50").lower(),
                    rows.get("b", "mttf").lower(),
                    1000
                })
                .isSorted();
        assertThat(rows.get("b", "cause_probability").value()).isZero();
        assertThat(rows.get("b", "cause_probability").upper()).isBetween(0.01, 0.2);
    }
}
