package org.unmask.analysis.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.unmask.analysis.bathtub.BathtubSettings;
import org.unmask.analysis.equivalent.EquivalentSettings;
import org.unmask.analysis.equivalent.MixedTable;
import org.unmask.analysis.life.LifeTable;
import org.unmask.core.Execution;
import org.unmask.core.History;
import org.unmask.core.Seeds;
import org.unmask.core.equivalent.Design;
import org.unmask.core.life.LifeData;
import org.unmask.core.lifetime.Family;
import org.unmask.core.lifetime.Lifetime;
import org.unmask.core.model.Component;
import org.unmask.core.model.ComponentModel;
import org.unmask.core.model.PowerLawModel;
import org.unmask.core.simulate.Renewals;
import org.unmask.core.simulate.Repairs;
import org.unmask.core.simulate.SystemLife;
import org.unmask.core.simulate.Watch;

/** How often a true model is rejected at the 5% level. It takes minutes, so it runs only when asked. */
@EnabledIfSystemProperty(named = "dataSets", matches = "\\d+")
class SelectorSizeTest {
    private static final int DATA_SETS = Integer.getInteger("dataSets", 0);
    private static final List<String> NAMES = List.of("a", "b");
    private static final Lifetime CONSTANT = Family.EXPONENTIAL.of(0.1);
    private static final Lifetime WEARING = Family.WEIBULL.of(2, 9);

    /** Gives a p-value, or 0 or 1 for a verdict. */
    private interface Trial<D> {
        double run(Lineup<D> lineup, Simulation simulation);
    }

    private static <D> Entry<D> entry(Lineup<D> lineup, String name) {
        Candidate<D> candidate = lineup.candidates().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return Entry.of(candidate, lineup.data(), Measure.AIC, Execution.SERIAL);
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

    private static <D> void assertSize(String what, Function<RandomGenerator, Lineup<D>> data, Trial<D> trial) {
        double size = IntStream.range(0, DATA_SETS)
                        .mapToDouble(i -> trial.run(data.apply(Seeds.stream(-1, i)), new Simulation(59, i)))
                        .filter(p -> p <= Simulation.LEVEL)
                        .count()
                / (double) DATA_SETS;
        System.out.printf(Locale.ROOT, "%s: %.1f%% of %d rejected%n", what, 100 * size, DATA_SETS);
        assertThat(size).as(what).isLessThan(0.05 + 3 * Math.sqrt(0.05 * 0.95 / DATA_SETS));
    }

    private static Function<RandomGenerator, Lineup<List<History>>> srp(Lifetime life) {
        return random -> new SrpLineup(
                Candidates.Srp.DEFAULTS,
                Measure.AIC,
                Stream.generate(() -> new History("", 0, new double[0], 6 + 6 * random.nextDouble(), 3))
                        .limit(20)
                        .map(design -> Renewals.like(design, life, random))
                        .toList());
    }

    private static LifeData lives(int systems, ComponentModel model, double interval, RandomGenerator random) {
        return LifeData.of(
                NAMES,
                Stream.generate(() -> SystemLife.draw(model, 0, random))
                        .limit(systems)
                        .map(life -> new Watch(0, 4 + 12 * random.nextDouble(), interval)
                                .record(life.age(), life.candidates(0.3, random)))
                        .toList());
    }

    private static ComponentModel pair(Lifetime life, int required) {
        return new ComponentModel(
                NAMES.stream().map(name -> new Component(name, life)).toList(), required);
    }

    private static Function<RandomGenerator, Lineup<LifeTable>> masked(int systems, Lifetime life, double interval) {
        return random -> new MaskedLineup(
                Candidates.Masked.DEFAULTS, Measure.AIC, LifeTable.of(lives(systems, pair(life, 2), interval, random)));
    }

    private static Lineup<MixedTable> mixed(RandomGenerator random) {
        List<Design> designs = Stream.of(1, 2)
                .map(required -> new Design(
                        new int[] {0, 1}, required, lives(20, pair(CONSTANT, required), Watch.CONTINUOUS, random)))
                .toList();
        return new EquivalentLineup(
                EquivalentSettings.DEFAULTS, new MixedTable(NAMES, designs, List.of(), List.of(), List.of()));
    }

    private static Lineup<List<History>> repaired(RandomGenerator random) {
        var design = new History("", 0, new double[0], 10, 1);
        return new BathtubLineup(
                BathtubSettings.DEFAULTS,
                Stream.generate(() -> Repairs.like(design, new PowerLawModel(1, 1), random))
                        .limit(3)
                        .toList());
    }

    @Test
    void ofTheCheck() {
        assertSize("SRP, Weibull", srp(WEARING), check("weibull"));
        assertSize("Masked, Weibull", masked(60, WEARING, Watch.CONTINUOUS), check("weibull"));
        assertSize("Inspected, exponential", masked(60, CONSTANT, 2), check("exponential"));
        assertSize("Large masked, Weibull", masked(1200, WEARING, Watch.CONTINUOUS), check("weibull"));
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
