package org.unmask.task.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.unmask.data.history.History;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeTable;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.FittedCandidate;
import org.unmask.kind.select.Nesting;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.model.bathtub.BathtubCandidates;
import org.unmask.model.bathtub.BathtubSettings;
import org.unmask.model.bathtub.Repairs;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.model.equivalent.EquivalentCandidates;
import org.unmask.model.equivalent.EquivalentSettings;
import org.unmask.model.equivalent.MixedTable;
import org.unmask.model.equivalent.estimation.SystemDesign;
import org.unmask.model.masked.MaskedCandidates;
import org.unmask.model.srp.Renewals;
import org.unmask.model.srp.SrpCandidates;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.system.SimulatedSystem;

/** How often a true model is rejected at the 5% level. It takes minutes, so it runs only when asked. */
@EnabledIfSystemProperty(named = "dataSets", matches = "\\d+")
class SelectorSizeTest {
    private static final int DATA_SETS = Integer.getInteger("dataSets", 0);
    private static final List<String> NAMES = List.of("a", "b");
    private static final Lifetime CONSTANT = Families.EXPONENTIAL.of(0.1);
    private static final Lifetime WEARING = Families.WEIBULL.of(2, 9);

    /** Gives a p-value, or 0 or 1 for a verdict. */
    private interface Trial<D> {
        double run(CandidateModels<D> lineup, BootstrapBudget simulation);
    }

    private static <D> FittedCandidate<D> entry(CandidateModels<D> lineup, String name) {
        CandidateModel<D> candidate = lineup.candidates().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return FittedCandidate.of(candidate, lineup.data(), RankingCriterion.AIC, Execution.SERIAL);
    }

    private static <D> Trial<D> check(String name) {
        return (lineup, simulation) -> FitCheck.of(lineup, entry(lineup, name), simulation, Execution.SERIAL)
                        .rejections()
                        .isEmpty()
                ? 1
                : 0;
    }

    private static <D> Trial<D> test(String reduced, String full, Nesting.Kind kind) {
        return (lineup, simulation) -> RatioTest.of(
                        lineup, kind, entry(lineup, reduced), entry(lineup, full), simulation, Execution.SERIAL)
                .outcome()
                .pValue();
    }

    private static <D> void assertSize(
            String what, Function<RandomGenerator, CandidateModels<D>> data, Trial<D> trial) {
        double size = IntStream.range(0, DATA_SETS)
                        .mapToDouble(i -> trial.run(data.apply(Seeds.stream(-1, i)), new BootstrapBudget(59, i)))
                        .filter(p -> p <= BootstrapBudget.LEVEL)
                        .count()
                / (double) DATA_SETS;
        System.out.printf(Locale.ROOT, "%s: %.1f%% of %d rejected%n", what, 100 * size, DATA_SETS);
        assertThat(size).as(what).isLessThan(0.05 + 3 * Math.sqrt(0.05 * 0.95 / DATA_SETS));
    }

    private static Function<RandomGenerator, CandidateModels<List<History>>> srp(Lifetime life) {
        return random -> new SrpCandidates(
                Candidates.Srp.DEFAULTS,
                RankingCriterion.AIC,
                Stream.generate(() -> new History("", 0, new double[0], 6 + 6 * random.nextDouble(), 3))
                        .limit(20)
                        .map(design -> Renewals.like(design, life, random))
                        .toList());
    }

    private static LifeData lives(int systems, ComponentModel model, double interval, RandomGenerator random) {
        return LifeData.of(
                NAMES,
                Stream.generate(() -> SimulatedSystem.draw(model, 0, random))
                        .limit(systems)
                        .map(life -> new ObservationSchedule(0, 4 + 12 * random.nextDouble(), interval)
                                .record(life.age(), life.candidates(0.3, random)))
                        .toList());
    }

    private static ComponentModel pair(Lifetime life, int required) {
        return new ComponentModel(
                NAMES.stream().map(name -> new Component(name, life)).toList(), required);
    }

    private static Function<RandomGenerator, CandidateModels<LifeTable>> masked(
            int systems, Lifetime life, double interval) {
        return random -> new MaskedCandidates(
                Candidates.Masked.DEFAULTS,
                RankingCriterion.AIC,
                LifeTable.of(lives(systems, pair(life, 2), interval, random)));
    }

    private static CandidateModels<MixedTable> mixed(RandomGenerator random) {
        List<SystemDesign> designs = Stream.of(1, 2)
                .map(required -> new SystemDesign(
                        new int[] {0, 1},
                        required,
                        lives(20, pair(CONSTANT, required), ObservationSchedule.CONTINUOUS, random)))
                .toList();
        return new EquivalentCandidates(
                EquivalentSettings.DEFAULTS, new MixedTable(NAMES, designs, List.of(), List.of(), List.of()));
    }

    private static CandidateModels<List<History>> repaired(RandomGenerator random) {
        var design = new History("", 0, new double[0], 10, 1);
        return new BathtubCandidates(
                BathtubSettings.DEFAULTS,
                Stream.generate(() -> Repairs.like(design, new PowerLawModel(1, 1), random))
                        .limit(3)
                        .toList());
    }

    @Test
    void ofTheCheck() {
        assertSize("SRP, Weibull", srp(WEARING), check("weibull"));
        assertSize("Masked, Weibull", masked(60, WEARING, ObservationSchedule.CONTINUOUS), check("weibull"));
        assertSize("Inspected, exponential", masked(60, CONSTANT, 2), check("exponential"));
        assertSize("Large masked, Weibull", masked(1200, WEARING, ObservationSchedule.CONTINUOUS), check("weibull"));
        assertSize("Equivalent, one rate", SelectorSizeTest::mixed, check("one-rate"));
        assertSize("Repaired, power law", SelectorSizeTest::repaired, check("power-law"));
    }

    @Test
    void ofTheTests() {
        assertSize("SRP, bound", srp(CONSTANT), test("exponential", "lfr", Nesting.Kind.BOUND));
        assertSize("Masked, bound", masked(60, CONSTANT, 0), test("exponential", "lfr", Nesting.Kind.BOUND));
        assertSize(
                "Masked, shapes",
                masked(60, WEARING, 0),
                test("weibull-common-shape", "weibull", Nesting.Kind.INTERIOR));
        assertSize(
                "Equivalent, rates",
                SelectorSizeTest::mixed,
                test("one-rate", "separate-rates", Nesting.Kind.INTERIOR));
        assertSize(
                "Repaired, wear-out",
                SelectorSizeTest::repaired,
                test("constant", "no-early", Nesting.Kind.CHANGE_POINT));
    }
}
