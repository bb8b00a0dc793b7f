package org.unmask.data.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.unmask.testing.Observations.failed;
import static org.unmask.testing.Observations.failedBetween;
import static org.unmask.testing.Observations.survived;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.testing.Observations;
import org.unmask.testing.SeriesData;

class SurvivalEstimateTest {
    private static final List<String> ANY = List.of();

    private static SurvivalEstimate of(Observation... observations) {
        return SurvivalEstimate.of(Observations.lifeData(List.of("a"), List.of(observations)));
    }

    @Test
    void isTheProductLimitWithTiesAndLateEntry() {
        SurvivalEstimate estimate = of(
                failed(1, ANY),
                survived(1),
                failed(3, ANY),
                failed(3, ANY),
                survived(5),
                new Observation(LifeStatus.SURVIVED, 6, 6, 1, 2, ANY),
                new Observation(LifeStatus.FAILED, 4, 4, 3, 1, ANY));

        assertThat(estimate.ages()).containsExactly(1, 3, 4);
        assertThat(estimate.reliabilities()).containsExactly(new double[] {0.8, 0.48, 0.36}, within(1e-12));
    }

    @Test
    void poolsSingleInspectionsThatContradictEachOther() {
        // Dead: 1 of 2 at age 1, 0 of 2 at age 2, 2 of 3 at age 3. Isotonic regression pools the first two.
        SurvivalEstimate estimate = of(
                failedBetween(0, 1, ANY),
                survived(1),
                survived(2),
                survived(2),
                failedBetween(0, 3, ANY),
                failedBetween(0, 3, ANY),
                survived(3));

        assertThat(estimate.ages()).containsExactly(1, 3);
        assertThat(estimate.reliabilities()).containsExactly(new double[] {0.75, 1 / 3.0}, within(1e-7));
    }

    @Test
    void followsTheTruthWithInspectionsAndLateEntryTogether() {
        Lifetime life = Families.WEIBULL.of(1.5, 10);
        ObservationSchedule[] watches = {
            new ObservationSchedule(0, 12, 3),
            new ObservationSchedule(4, 20, 5),
            new ObservationSchedule(2, 15, ObservationSchedule.CONTINUOUS)
        };
        SurvivalEstimate estimate = SurvivalEstimate.of(SeriesData.draw(SeriesData.model(life), 6000, 0, watches));

        for (int k = 0; k < estimate.ages().length; k++) {
            if (estimate.ages()[k] >= 3) {
                assertThat(estimate.reliabilities()[k]).isCloseTo(life.reliability(estimate.ages()[k]), within(0.03));
            }
        }
    }
}
