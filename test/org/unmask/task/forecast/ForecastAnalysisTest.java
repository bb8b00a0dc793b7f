package org.unmask.task.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.junit.jupiter.api.Test;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.life.Families;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.PowerLawModel;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.result.Provenance;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.task.Result;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class ForecastAnalysisTest {
    private static final Settings DEFAULTS = Settings.DEFAULTS;
    private static final ComponentModel SERIES = ComponentModel.series(List.of(
            new Component("pump", Families.EXPONENTIAL.of(0.001)),
            new Component("seal", Families.EXPONENTIAL.of(0.003))));
    private static final RenewalModel WEARING = new RenewalModel(Families.WEIBULL.of(3, 400), OptionalInt.of(4));
    private static final String HISTORY = "system,time,event\na,200,failure\na,350,failure\na,420,failure\na,500,end\n"
            + "b,300,end\nc,100,failure\nc,450,end";

    private static <M extends Model> FittedModel<M> fitted(
            ModelKind<?, M> kind, String group, M estimate, List<M> draws) {
        return new FittedModel<>(kind, group, "test", "ml", estimate, draws, 2000, List.of(), Provenance.UNKNOWN);
    }

    /** A model without uncertainty, of the first kind that has its type. */
    private static FittedModel<?> known(String group, Model model) {
        return known(
                ModelKinds.all().stream()
                        .filter(kind -> kind.modelType().isInstance(model))
                        .findFirst()
                        .orElseThrow(),
                group,
                model);
    }

    private static <M extends Model> FittedModel<M> known(ModelKind<?, M> kind, String group, Model model) {
        M estimate = kind.modelType().cast(model);
        return fitted(kind, group, estimate, List.of(estimate, estimate));
    }

    static Result run(Settings settings, Model model, String fleet) {
        return run(settings, List.of(known("", model)), fleet);
    }

    private static Result run(Settings settings, List<FittedModel<?>> models, String fleet) {
        return new ForecastAnalysis(settings).run(models, Tables.of(fleet), Execution.SERIAL);
    }

    private static Cells row(Result result, String table, String component, int period) {
        return Tables.rows(result.table(table)).stream()
                .filter(row -> row.text("component").equals(component) && row.number("period") == period)
                .findFirst()
                .orElseThrow();
    }

    static double total(Result result) {
        return row(result, "cumulative", "(system)", 12).number("expected");
    }

    static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-7));
    }

    @Test
    void eachUnitStopsAtTheEndOfItsOwnCover() {
        var wearing = ComponentModel.series(List.of(new Component("pump", Families.WEIBULL.of(2, 900))));
        var random = new SplittableRandom(1);
        var fleet = new StringBuilder("age,cover_end");
        double expected = 0;
        for (int i = 0; i < 20_000; i++) {
            double age = random.nextDouble(1000);
            double end = random.nextDouble(1500);
            fleet.append('\n').append(age).append(',').append(end);
            double until = Math.max(age, Math.min(age + 360, Math.min(end, 1100)));
            expected += -Math.expm1((age * age - until * until) / (900.0 * 900));
        }
        Result result = run(DEFAULTS.with(ForecastSettings.AGE_LIMIT, "1100"), wearing, fleet.toString());
        assertThat(row(result, "cumulative", "(system)", 12).number("expected"))
                .isCloseTo(expected, withinPercentage(0.002));
        assertThat(result.sections().get(0).findings()).anyMatch(text -> text.contains("first failures only"));
    }

    @Test
    void repairedSystemsStopAtTheEndOfTheirCover() {
        String fleet = "system,time,event,cover_end\na,50,failure,\na,100,end,200\nb,300,end,300\nc,100,end,";
        var sockets = new RenewalModel(Families.EXPONENTIAL.of(0.001), OptionalInt.of(10));
        for (Model model : List.of(sockets, new PowerLawModel(1, 100))) {
            Result result = run(DEFAULTS, model, fleet);
            assertThat(row(result, "cumulative", "(system)", 12).number("expected"))
                    .isCloseTo((100 + 360) / 100.0, withinPercentage(0.1));
            assertThat(result.sections().get(0).findings()).noneMatch(text -> text.contains("first failures"));
        }
    }

    @Test
    void onlyTheWeakShareOfADefectiveLifeFailsAndNoReplacementPays() {
        var model = ComponentModel.series(List.of(new Component("pump", Families.WEIBULL_DEFECTIVE.of(0.05, 3, 100))));
        Settings costs = DEFAULTS.with(ForecastSettings.FAILURE_COST, "100").with(ForecastSettings.PLANNED_COST, "1");
        Result result = run(costs, model, "age,count\n0,1000\n2000,1000");
        assertThat(row(result, "cumulative", "(system)", 12).number("expected")).isCloseTo(50, withinPercentage(1e-6));
        assertThat(Tables.rows(result.table("replacement")).get(0).get("age")).isNull();
    }

    @Test
    void shipmentsAreCoveredLikeTheFleet() {
        Settings settings = DEFAULTS.with(ForecastSettings.SHIPMENTS, "1000");
        Result result = run(settings, SERIES, "age,count,cover_end\n500,30,100\n500,10,400");
        assertThat(row(result, "cumulative", "(system)", 12).number("expected"))
                .isCloseTo(750 * -Math.expm1(-0.4) + 250 * -Math.expm1(-1.44), withinPercentage(1e-6));
    }

    @Test
    void retiredUnitsCannotFailAgain() {
        Result lives = run(DEFAULTS, SERIES, "time,status,count,retired\n5,survived,70,true\n9,survived,30,false");
        assertClose(total(lives), 30 * -Math.expm1(-0.004 * 360));
        assertThat(lives.sections().get(0).notes()).contains("Left out as retired: 1 row.");
        String histories = "system,time,event,retired\na,200,failure,yes\na,500,end,yes\nb,300,end,";
        assertClose(
                total(run(DEFAULTS, WEARING, histories)),
                total(run(DEFAULTS, WEARING, "system,time,event\nb,300,end")));
        assertThatThrownBy(() -> run(DEFAULTS, SERIES, "age,retired\n5,soon"))
                .hasMessageStartingWith("Row 1, column \"retired\"");
        assertThatThrownBy(() -> run(DEFAULTS, SERIES, "age,retired\n5,1")).hasMessageStartingWith("Every unit");
    }

    @Test
    void anExponentialSeriesIsBinomial() {
        Result result = run(DEFAULTS.with(ForecastSettings.FAILURE_COST, "250"), SERIES, "age,count\n0,300\n700,200");

        var third = new BinomialDistribution(500, 0.75 * (Math.exp(-0.24) - Math.exp(-0.36)));
        Cells seal = row(result, "forecast", "seal", 3);
        assertClose(seal.number("expected"), third.getNumericalMean());
        assertThat(seal.number("lower")).isEqualTo(third.inverseCumulativeProbability(0.05));
        assertThat(seal.number("upper")).isEqualTo(third.inverseCumulativeProbability(0.95));
        var year = new BinomialDistribution(500, -Math.expm1(-1.44));
        Cells all = row(result, "cumulative", "(system)", 12);
        assertClose(all.number("cost"), 250 * year.getNumericalMean());
        assertThat(all.number("spares")).isEqualTo(year.inverseCumulativeProbability(0.95));
        assertClose(Tables.rows(result.table("risk")).get(1).number("probability"), -Math.expm1(-1.44));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aGammaRateMakesPoissonCountsNegativeBinomial() {
        var rates = new GammaDistribution(5, 0.001);
        List<IntensityModel> draws = IntStream.range(0, 400)
                .<IntensityModel>mapToObj(
                        i -> new PowerLawModel(1, 1 / rates.inverseCumulativeProbability((i + 0.5) / 400)))
                .toList();
        var model = new FittedModel<>(
                ModelKinds.BATHTUB,
                "",
                "test",
                "bayes",
                new PowerLawModel(1, 200),
                draws,
                2000,
                List.of("Few failures."),
                Provenance.UNKNOWN);
        Result result = run(DEFAULTS, List.of(model), "age,count\n100,10");

        var exact = new PascalDistribution(5, 1 / (1 + 3.6));
        Cells all = row(result, "cumulative", "(system)", 12);
        assertClose(all.number("expected"), 18);
        assertThat(all.number("lower")).isEqualTo(exact.inverseCumulativeProbability(0.05));
        assertThat(all.number("upper")).isEqualTo(exact.inverseCumulativeProbability(0.95));
        assertThat(result.warnings()).containsExactly("From the fit: Few failures.");
    }

    @Test
    void aLifeTableGivesItsSurvivorsWithTheirOwnStructure() {
        Result result = run(DEFAULTS, SERIES, """
                time,status,candidates,count,components,structure
                50,failed,pump,9,,
                0,survived,,2,,parallel
                80,survived,,3,Seal,
                """);
        assertClose(total(result), 2 * Math.expm1(-0.36) * Math.expm1(-1.08) - 3 * Math.expm1(-1.08));
        assertThat(result.sections().get(0).notes()).contains("Left out for having failed already: 9 systems.");
    }

    @Test
    void shipmentsJoinLateAndUnitsLeaveAtTheAgeLimit() {
        Settings limited = DEFAULTS.with(ForecastSettings.AGE_LIMIT, "345");
        Result rows = run(limited, SERIES, "age,count,ship_period\n300,10,\n400,5,\n,20,1\n,40,3\n,7,13");
        Result listed = run(limited.with(ForecastSettings.SHIPMENTS, "20, 0, 40"), SERIES, "age,count\n300,10");

        assertClose(total(rows), -10 * Math.expm1(-0.18) - 20 * Math.expm1(-1.38) - 40 * Math.expm1(-1.2));
        assertClose(total(listed), total(rows));
        assertThat(rows.sections().get(0).notes())
                .contains(
                        "Left out for being past the age limit: 5 units.",
                        "Left out for shipping after the last period: 7 units.");
    }

    @Test
    void groupsFindTheirModelsAndOneWithoutStopsNoOther() {
        List<FittedModel<?>> models =
                List.of(known("x", new PowerLawModel(1, 360)), known("y", new PowerLawModel(1, 36)));
        Result result = run(DEFAULTS, models, "group,age\ny,5\nz,5\nx,5");

        assertThat(Tables.rows(result.table("risk")).stream().map(row -> Math.round(row.number("expected"))))
                .containsExactly(1L, 10L);
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .startsWith("Group \"z\": Not forecast. There is no model");
        assertThat(result.sections().get(0).findings().get(0)).contains("11 failures", "2 of the 3 groups");
        assertThatThrownBy(() -> run(DEFAULTS, models, "age\n5")).hasMessageContaining("--group-column");
    }

    @Test
    void neitherThreadsNorRowOrderNorTheTimeUnitMatter() {
        List<String> lines = List.of(HISTORY.split("\n"));
        String reversed = lines.get(0) + "\n"
                + String.join(
                        "\n",
                        IntStream.range(1, lines.size())
                                .mapToObj(i -> lines.get(lines.size() - i))
                                .toList());
        Result plain = run(DEFAULTS, WEARING, HISTORY);
        Result other =
                new ForecastAnalysis(DEFAULTS).run(List.of(known("", WEARING)), Tables.of(reversed), Execution.of(3));
        Result rescaled = run(
                DEFAULTS.with(ForecastSettings.PERIOD, "30e6"),
                new RenewalModel(WEARING.life().rescaled(1e6), WEARING.sockets()),
                HISTORY.replace("0,", "0e6,"));

        assertThat(Tables.rows(other.table("cumulative"))).isEqualTo(Tables.rows(plain.table("cumulative")));
        assertClose(total(rescaled), total(plain));
        assertClose(
                Tables.rows(plain.table("risk")).stream()
                        .mapToDouble(row -> row.number("expected"))
                        .sum(),
                total(plain));
    }

    @Test
    void extrapolationAndAnEmptyFleetAreWarnedOf() {
        assertThat(run(DEFAULTS, SERIES, "age\n1900").warnings())
                .singleElement()
                .asString()
                .contains("extrapolates", "2260");
        Result none = run(DEFAULTS, SERIES, "time,status\n5,failed");
        assertThat(none.warnings()).singleElement().asString().startsWith("No unit is at risk");
        assertThat(total(none)).isZero();
    }

    @Test
    void outgrowingABathtubWithoutWearOutIsWarnedOf() {
        var flat = new BathtubModel(0.01, BathtubModel.Early.ABSENT, BathtubModel.WearOut.ABSENT);
        assertThat(run(DEFAULTS, flat, "age\n1650").warnings())
                .singleElement()
                .asString()
                .contains("no wear-out");
        assertThat(run(DEFAULTS, flat, "age\n1600").warnings()).isEmpty();
    }

    @Test
    void survivorsPiledAtTheEndOfAWarrantyAreWarnedOf() {
        String life = "time,status,count\n730,survived,400\n729,survived,3\n200,survived,5";
        var limited = DEFAULTS.with(ForecastSettings.AGE_LIMIT, "730");
        assertThat(run(DEFAULTS, SERIES, life).warnings())
                .singleElement()
                .asString()
                .contains("400 units", "--age-limit");
        assertThat(run(limited, SERIES, life).warnings()).isEmpty();
    }

    @Test
    void centringKeepsATotalsLimitsAroundItsEstimateUnlessTheDrawsAreAPosterior() {
        List<ComponentModel> draws = List.of(SERIES.withParameters(new double[] {0.0013, 0.0039}));
        var exact = new BinomialDistribution(1000, -Math.expm1(-0.12));
        var leaning = new BinomialDistribution(1000, -Math.expm1(-0.156));
        for (String method : List.of("ml", "bayes")) {
            var model = new FittedModel<>(
                    ModelKinds.MASKED, "", "test", method, SERIES, draws, 2000, List.of(), Provenance.UNKNOWN);
            assertThat(row(run(DEFAULTS, List.of(model), "age,count\n0,1000"), "forecast", "(system)", 1)
                            .number("upper"))
                    .isEqualTo((method.equals("ml") ? exact : leaning).inverseCumulativeProbability(0.95));
        }
    }

    @Test
    void replacementIsAdvisedOnlyWhereItPays() {
        var settings = DEFAULTS.with(ForecastSettings.FAILURE_COST, "10").with(ForecastSettings.PLANNED_COST, "1");
        assertThat(run(settings, WEARING, HISTORY).sections().get(0).findings())
                .anyMatch(text -> text.startsWith("Replacing the part at the age of 153 "));
        assertThat(Tables.rows(run(settings, SERIES, "age\n1").table("replacement")))
                .hasSize(2)
                .allMatch(row -> row.get("age") == null && row.text("notes").equals("No planned replacement pays."));
    }

    @Test
    void aTableThatCouldBeMisreadIsRefused() {
        assertThatThrownBy(() -> run(DEFAULTS, SERIES, HISTORY)).hasMessageContaining("Give the life table");
        assertThatThrownBy(() -> run(DEFAULTS, new PowerLawModel(3, 1), "age\n1e9"))
                .hasMessageContaining("unit of age");
        assertThatThrownBy(() -> run(DEFAULTS, SERIES, "time\n5"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--fleet-kind");
        assertThatThrownBy(() -> run(DEFAULTS, WEARING, "system,age\na,5\na,7"))
                .hasMessageStartingWith("Row 2, column \"system\"");
        assertThatThrownBy(() -> run(DEFAULTS, WEARING, "time,status\n5,survived"))
                .hasMessageContaining("history");
        assertThatThrownBy(() -> run(DEFAULTS, SERIES, "age,components\n5,fan"))
                .hasMessageContaining("no component \"fan\"");
        assertThatThrownBy(() -> run(DEFAULTS, SERIES, "age,structure\n5,2-of-3"))
                .hasMessageContaining("k-of-2");
        assertThatThrownBy(() -> run(DEFAULTS, new RenewalModel(WEARING.life(), OptionalInt.empty()), "age\n5"))
                .hasMessageContaining("--sockets");
    }

    @Test
    void maskedAndEquivalentModelsAreForecastTogetherButNotWithOtherSystems() {
        FittedModel<?> masked = fitted(ModelKinds.MASKED, "x", SERIES, List.of(SERIES));
        FittedModel<?> equivalent = fitted(ModelKinds.EQUIVALENT, "y", SERIES, List.of(SERIES));
        String fleet = "group,age\nx,5\ny,5";

        assertThat(Tables.rows(run(DEFAULTS, List.of(masked, equivalent), fleet).table("risk")))
                .hasSize(2)
                .allSatisfy(row -> assertClose(row.number("probability"), -Math.expm1(-1.44)));
        assertThatThrownBy(() -> run(DEFAULTS, List.of(masked, known("y", WEARING)), fleet))
                .hasMessageContaining("different kinds of system");
    }

    @Test
    void drawsThatTheHistoriesRuleOutAreLeftOutOfTheLimitsAndCounted() {
        RenewalModel impossible = WEARING.withParameters(new double[] {2000, 10});
        List<RenewalModel> draws = List.of(WEARING, WEARING, impossible, impossible, impossible);
        Result result = run(DEFAULTS, List.of(fitted(ModelKinds.SRP, "", WEARING, draws)), HISTORY);
        Result without = run(DEFAULTS, WEARING, HISTORY);

        assertThat(result.warnings()).singleElement().asString().contains("impossible under 3 of the 5 draws");
        assertThat(without.warnings()).isEmpty();
        assertThat(Tables.rows(result.table("cumulative"))).isEqualTo(Tables.rows(without.table("cumulative")));
        assertThatThrownBy(
                        () -> run(DEFAULTS, List.of(fitted(ModelKinds.SRP, "", WEARING, List.of(impossible))), HISTORY))
                .hasMessageContaining("impossible under every draw");
    }

    @Test
    void theResultRecordsItsSettingsAndColumns() {
        Provenance provenance = run(DEFAULTS.with(ForecastSettings.PERIODS, "3"), SERIES, "age,qty\n5,2")
                .provenance();
        assertThat(provenance.settings()).containsEntry("periods", "3");
        assertThat(provenance.inputs().get(0).columns()).isEqualTo(Map.of("time", "age", "count", "qty"));
    }

    @Test
    void theResultRecordsWhereItsModelCameFrom() {
        var fit = new Provenance("1.0", Map.of(), List.of(new Provenance.Input("pumps.csv", Map.of())));
        var model = new FittedModel<>(ModelKinds.MASKED, "", "weibull", "ml", SERIES, List.of(), 900, List.of(), fit);
        Result result = new ForecastAnalysis(DEFAULTS).run(List.of(model), Tables.of("age\n5"), Execution.SERIAL);
        assertThat(result.provenance().inputs().get(1).name())
                .isEqualTo("A model from " + ModelKinds.MASKED.title() + ", fitted to pumps.csv");
    }

    @Test
    void itCanBeCancelled() {
        int[] checks = {0};
        Execution cancelled = Execution.of(1, (fraction, activity) -> {}, () -> checks[0]++ > 5);
        assertThatThrownBy(() ->
                        new ForecastAnalysis(DEFAULTS).run(List.of(known("", WEARING)), Tables.of(HISTORY), cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
