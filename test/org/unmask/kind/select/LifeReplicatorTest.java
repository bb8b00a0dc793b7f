package org.unmask.kind.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.data.life.Observation;
import org.unmask.execution.Seeds;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.kind.simulate.SimulatedSystem;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.Jet;
import org.unmask.life.Lifetime;
import org.unmask.message.EstimationException;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.testing.Observations;

class LifeReplicatorTest {
    private static final int SYSTEMS = 4000;
    private static final List<String> NAMES = List.of("a", "b", "c");
    private static final List<Component> PARTS = List.of(
            new Component("a", Families.EXPONENTIAL.of(0.1)),
            new Component("b", Families.EXPONENTIAL.of(0.2)),
            new Component("c", Families.EXPONENTIAL.of(0.05)));
    private static final ComponentModel SERIES = ComponentModel.series(PARTS);

    private final RandomGenerator random = Seeds.stream(1);

    private LifeData observe(ComponentModel model, Supplier<ObservationSchedule> watches) {
        return Observations.lifeData(
                NAMES,
                Stream.generate(watches)
                        .limit(SYSTEMS)
                        .map(watch -> {
                            SimulatedSystem life = SimulatedSystem.draw(model, watch.entry(), random);
                            return watch.record(life.age(), life.candidates(0.3, random));
                        })
                        .toList());
    }

    private static double share(LifeData data, IntPredicate rows) {
        return IntStream.range(0, data.size())
                        .filter(rows)
                        .mapToLong(data::count)
                        .sum()
                / (double) data.systems();
    }

    private static double[] profile(LifeData data) {
        return new double[] {
            share(data, row -> data.status(row) == LifeStatus.FAILED),
            share(data, row -> data.status(row) == LifeStatus.FAILED_BEFORE),
            share(data, row -> data.status(row) == LifeStatus.SURVIVED && data.time(row) < 3),
            share(data, row -> data.time(row) - data.lastOk(row) > 1.5),
            share(data, row -> data.entry(row) > 0.5),
            share(data, row -> data.candidates(row).length == 1 && data.candidates(row)[0] == 1),
            share(data, row -> data.candidates(row).length == 2)
        };
    }

    /** A difference of two shares has a standard error of at most sqrt(0.5 / n). */
    private void assertAlike(ComponentModel model, Supplier<ObservationSchedule> watches) {
        LifeData data = observe(model, watches);
        LifeData again = new LifeReplicator(data).draw(model, random);
        assertThat(again.systems()).isEqualTo(SYSTEMS);
        assertThat(profile(again)).containsExactly(profile(data), within(3 * Math.sqrt(0.5 / SYSTEMS)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {ObservationSchedule.CONTINUOUS, 1, ObservationSchedule.AT_END})
    void keepsRandomEndsLateEntriesInspectionsAndMasking(double interval) {
        assertAlike(SERIES, () -> {
            double entry = random.nextDouble();
            return new ObservationSchedule(entry, entry + 1 + 5 * random.nextDouble(), interval);
        });
    }

    @Test
    void keepsACompleteSampleComplete() {
        assertAlike(SERIES, () -> new ObservationSchedule(0, Double.POSITIVE_INFINITY, ObservationSchedule.CONTINUOUS));
    }

    @Test
    void drawsRedundantSystems() {
        assertAlike(new ComponentModel(PARTS, 2), () -> new ObservationSchedule(0, 5, ObservationSchedule.CONTINUOUS));
    }

    @Test
    void thinsBillionsOfSystemsAndKeepsTheShareThatFails() {
        var data = Observations.lifeData(
                NAMES,
                List.of(
                        new Observation(LifeStatus.FAILED_BEFORE, 1, 0, 0, 3_000_000_000L, List.of()),
                        new Observation(LifeStatus.SURVIVED, 1, 1, 0, 7_000_000_000L, List.of())));
        LifeData again = new LifeReplicator(data).draw(SERIES, random);
        assertThat(again.systems()).isLessThan(20_000);
        assertThat(again.failures() / (double) again.systems()).isCloseTo(-Math.expm1(-0.35), within(0.015));
    }

    /** Summed over the bins, observed less expected is the score of a factor on the hazard. */
    @Test
    void residualsOfInspectedRowsAreScores() {
        var data = Observations.lifeData(
                NAMES, List.of(Observations.failedBetween(1, 3, List.of()), Observations.survived(4)));
        CountBins.Stretch all =
                LifeResiduals.byAge(List.of(new LifeResiduals(data, SERIES))).worst();
        double score = -0.35 * (1 + 4) + 0.7 / Math.expm1(0.7);
        assertThat(all.observed() - all.expected()).isCloseTo(score, within(1e-12));
    }

    /** An exponential life whose cumulative hazard is NaN at all ages but the one given. */
    private record DefinedOnlyAt(double end) implements Lifetime {
        @Override
        public Family family() {
            return Families.EXPONENTIAL;
        }

        @Override
        public double[] parameters() {
            return new double[] {1};
        }

        @Override
        public double[] coordinates() {
            return new double[] {0};
        }

        @Override
        public double logHazard(double age) {
            return 0;
        }

        @Override
        public double cumulativeHazard(double age) {
            return age == end ? age : Double.NaN;
        }

        @Override
        public void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void anAgeThatCannotBeSolvedForFailsTheReplicate() {
        var survivors = new Observation(LifeStatus.SURVIVED, 2, 2, 0, 100, List.of());
        var failure = new Observation(LifeStatus.FAILED, 1, 1, 0, 1, List.of("a"));
        var replicator = new LifeReplicator(Observations.lifeData(NAMES, List.of(failure, survivors)));
        var model = ComponentModel.series(List.of(new Component("a", new DefinedOnlyAt(2))));

        assertThatThrownBy(() -> replicator.draw(model, random))
                .isInstanceOf(EstimationException.class)
                .hasMessageContaining("not defined at some ages");
    }
}
