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
import org.unmask.inference.Model;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.Nesting;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.kind.simulate.ObservationSchedule;
import org.unmask.kind.simulate.SimulatedSystem;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.Repairs;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.model.equivalent.MixedTable;
import org.unmask.model.equivalent.estimation.SystemDesign;
import org.unmask.model.srp.Renewals;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.testing.Observations;

/** How often a true model is rejected at the 5% level. It takes minutes, so it runs only when asked. */
@EnabledIfSystemProperty(named = "dataSets", matches = "\\d+")
class SelectorSizeTest {
    private static final int DATA_SETS = Integer.getInteger("dataSets", 0);
    private static final List<String> NAMES = List.of("a", "b");
    private static final Lifetime CONSTANT = Families.EXPONENTIAL.of(0.1);
    private static final Lifetime WEARING = Families.WEIBULL.of(2, 9);

    /** Gives a p-value, or 0 or 1 for a verdict. */
    private interface Trial {
        double run(CandidateModels<?, ?> candidates, BootstrapBudget simulation);
    }

    private static <D, M extends Model> FittedCandidate<D, M> entry(CandidateModels<D, M> candidates, String name) {
        CandidateModel<D, M> candidate = candidates.candidates().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return FittedCandidate.of(
                candidate,
                candidates.data(),
                SelectionSettings.of(ModelKinds.SRP, Settings.DEFAULTS),
                Execution.SERIAL);
    }

    private static Trial check(String name) {
        return (candidates, budget) -> passes(candidates, name, budget) ? 1 : 0;
    }

    private static <D, M extends Model> boolean passes(
            CandidateModels<D, M> candidates, String name, BootstrapBudget budget) {
        return FitCheck.of(candidates, entry(candidates, name), budget, Execution.SERIAL)
                .rejections()
                .isEmpty();
    }

    private static Trial test(String reduced, String full, Nesting.Kind kind) {
        return (candidates, budget) -> pValue(candidates, new Nesting(reduced, full, kind), budget);
    }

    private static <D, M extends Model> double pValue(
            CandidateModels<D, M> candidates, Nesting pair, BootstrapBudget budget) {
        return RatioTest.of(
                        candidates,
                        pair.kind(),
                        entry(candidates, pair.reduced()),
                        entry(candidates, pair.full()),
                        budget,
                        Execution.SERIAL)
                .outcome()
                .pValue();
    }

    private static void assertSize(String what, Function<RandomGenerator, CandidateModels<?, ?>> data, Trial trial) {
        double size = IntStream.range(0, DATA_SETS)
                        .mapToDouble(i -> trial.run(data.apply(Seeds.stream(-1, i)), new BootstrapBudget(59, i)))
                        .filter(p -> p <= BootstrapBudget.LEVEL)
                        .count()
                / (double) DATA_SETS;
        System.out.printf(Locale.ROOT, "%s: %.1f%% of %d rejected%n", what, 100 * size, DATA_SETS);
        assertThat(size).as(what).isLessThan(0.05 + 3 * Math.sqrt(0.05 * 0.95 / DATA_SETS));
    }

    private static Function<RandomGenerator, CandidateModels<?, ?>> srp(Lifetime life) {
        return random -> ModelKinds.SRP.candidates(
                Settings.DEFAULTS,
                RankingCriterion.AIC,
                Stream.generate(() -> new History("", 0, new double[0], 6 + 6 * random.nextDouble(), 3))
                        .limit(20)
                        .map(design -> Renewals.like(design, life, random))
                        .toList());
    }

    private static LifeData lives(int systems, ComponentModel model, double interval, RandomGenerator random) {
        return Observations.lifeData(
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

    private static Function<RandomGenerator, CandidateModels<?, ?>> masked(
            int systems, Lifetime life, double interval) {
        return random -> ModelKinds.MASKED.candidates(
                Settings.DEFAULTS, RankingCriterion.AIC, LifeTable.of(lives(systems, pair(life, 2), interval, random)));
    }

    private static CandidateModels<?, ?> mixed(RandomGenerator random) {
        List<SystemDesign> designs = Stream.of(1, 2)
                .map(required -> new SystemDesign(
                        new int[] {0, 1},
                        required,
                        lives(20, pair(CONSTANT, required), ObservationSchedule.CONTINUOUS, random)))
                .toList();
        return ModelKinds.EQUIVALENT.candidates(
                Settings.DEFAULTS,
                RankingCriterion.AIC,
                new MixedTable(NAMES, designs, List.of(), List.of(), List.of()));
    }

    private static CandidateModels<?, ?> repaired(RandomGenerator random) {
        var design = new History("", 0, new double[0], 10, 1);
        return ModelKinds.BATHTUB.candidates(
                Settings.DEFAULTS,
                RankingCriterion.AIC,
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
