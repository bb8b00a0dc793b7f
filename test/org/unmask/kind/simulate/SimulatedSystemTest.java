package org.unmask.kind.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.unmask.testing.Sampled.assertMean;
import static org.unmask.testing.Sampled.assertShare;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unmask.data.life.LifeStatus;
import org.unmask.data.life.Observation;
import org.unmask.execution.Seeds;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.testing.Observations;

class SimulatedSystemTest {
    private static final Lifetime UNIT = Families.EXPONENTIAL.of(1);

    /** Their cumulative hazards are t^2 and t^2 / 4. */
    private static final ComponentModel PAIR = model(2, Families.WEIBULL.of(2, 1), Families.WEIBULL.of(2, 2));

    private static ComponentModel model(int required, Lifetime... lives) {
        return new ComponentModel(
                IntStream.range(0, lives.length)
                        .mapToObj(i -> new Component("c" + i, lives[i]))
                        .toList(),
                required);
    }

    private static List<SimulatedSystem> lives(ComponentModel model, double entry) {
        return IntStream.range(0, 20_000)
                .mapToObj(system -> SimulatedSystem.draw(model, entry, Seeds.stream(1, system)))
                .toList();
    }

    @Test
    void aSeriesSystemFailsWithTheSumOfTheHazards() {
        List<SimulatedSystem> lives = lives(PAIR, 0);
        assertShare(lives, life -> life.age() > 1, Math.exp(-1.25));
        assertShare(lives, life -> life.cause() == 0, 0.8);
    }

    @Test
    void lateEntryConditionsOnSurvival() {
        assertShare(lives(PAIR, 10), life -> life.age() > 10.05, Math.exp(-1.25 * (10.05 * 10.05 - 100)));
        double surviving = 1 - Math.pow(1 - Math.exp(-1), 2);
        assertShare(
                lives(model(1, UNIT, UNIT), 1),
                life -> life.age() > 2,
                (1 - Math.pow(1 - Math.exp(-2), 2)) / surviving);
    }

    @Test
    void redundantSystemsLastAsLongAsAnOrderStatistic() {
        List<SimulatedSystem> twoOfThree = lives(model(2, UNIT, UNIT, UNIT), 0);
        assertMean(twoOfThree, SimulatedSystem::age, 1 / 3.0 + 1 / 2.0);
        assertThat(twoOfThree)
                .allMatch(life -> Arrays.stream(life.componentAges())
                                .filter(age -> age <= life.age())
                                .count()
                        == 2);
        List<SimulatedSystem> parallel = lives(model(1, UNIT, Families.EXPONENTIAL.of(3)), 0);
        assertMean(parallel, SimulatedSystem::age, 1 + 1 / 3.0 - 1 / 4.0);
        assertShare(parallel, life -> life.cause() == 0, 0.75);
    }

    @Test
    void candidatesHoldTheCauseAndEachOtherWithTheMaskingProbability() {
        SplittableRandom random = Seeds.stream(2);
        List<SimulatedSystem> lives = lives(model(3, UNIT, UNIT, UNIT), 0);
        assertThat(lives).allMatch(life -> life.candidates(0.3, random).contains("c" + life.cause()));
        assertShare(lives, life -> life.candidates(0.3, random).size() == 1, 0.49);
        assertShare(lives, life -> life.candidates(0.3, random).size() == 3, 0.09);
    }

    @Test
    void aWatchSeesOnlyWhatItsInspectionsShow() {
        List<String> cause = List.of("c0");
        var inspected = new ObservationSchedule(3, 25, 10);
        assertThat(inspected.record(4, cause)).isEqualTo(new Observation(LifeStatus.FAILED_BEFORE, 10, 3, 3, 1, cause));
        assertThat(inspected.record(22, cause))
                .isEqualTo(new Observation(LifeStatus.FAILED_BEFORE, 25, 20, 3, 1, cause));
        assertThat(inspected.record(26, cause))
                .isEqualTo(new Observation(LifeStatus.SURVIVED, 25, 25, 3, 1, List.of()));
        assertThat(new ObservationSchedule(0, 25, ObservationSchedule.AT_END).record(4, cause))
                .isEqualTo(Observations.failedBetween(0, 25, cause));
        assertThat(new ObservationSchedule(0, 25, ObservationSchedule.CONTINUOUS).record(4, cause))
                .isEqualTo(Observations.failed(4, cause));
    }
}
