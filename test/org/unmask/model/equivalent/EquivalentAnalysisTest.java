package org.unmask.model.equivalent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.GroupFit;
import org.unmask.life.FamilySettings;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class EquivalentAnalysisTest {
    private static final String HEADER = "structure,components,time,status,candidates,count\n";
    private static final Result TAN = run(Tables.dataSet("tan-2007.csv"));

    private static Result run(Table table) {
        return new FitAnalysis<>(ModelKinds.EQUIVALENT, Settings.DEFAULTS).run(table, Execution.SERIAL);
    }

    /** Rows are separated by slashes. */
    private static Result run(String rows) {
        return run(Tables.of(HEADER + rows.replace('/', '\n')));
    }

    private static double rate(Result result, String component) {
        return Tables.parameter(result, component, "rate").number("estimate");
    }

    @Test
    void waldLimitsOnThinDataAreWarnedOf() {
        var wald = new FitAnalysis<>(ModelKinds.EQUIVALENT, Settings.DEFAULTS.with(FitSettings.INTERVAL, "wald"));
        Table table = Tables.of(HEADER + "series,a|b,1,failed,a,8\nseries,a|b,1,failed,b,80");
        assertThat(wald.run(table, Execution.SERIAL).warnings())
                .singleElement()
                .asString()
                .contains("on \"a\", Wald limits");
        assertThat(run(table).warnings()).isEmpty();
    }

    /** The starting values are the paper's; the maximum is from references/equivalent.py. */
    @Test
    void findsTheMaximumOfTansExampleFromHisStartingValues() {
        List<Cells> trace = Tables.rows(TAN.table("trace"));
        assertThat(trace.subList(0, 3).stream()
                        .mapToDouble(row -> row.number("rate"))
                        .toArray())
                .containsExactly(new double[] {0.983189, 1.12198, 1.07881}, within(3e-4));
        assertThat(trace).extracting(row -> row.number("log_likelihood")).isSorted();
        assertThat(new double[] {rate(TAN, "1"), rate(TAN, "2"), rate(TAN, "3")})
                .containsExactly(new double[] {0.8069865, 1.521579, 1.979539}, within(1e-5));
        assertThat(Tables.summary(TAN).number("log_likelihood")).isCloseTo(-17.6899, within(1e-4));
        assertThat(TAN.warnings()).isEmpty();
    }

    @Test
    void aRateIsItsEquivalentFailuresOverItsEquivalentTime() {
        for (Cells row : Tables.rows(TAN.table("equivalents"))) {
            assertThat(row.number("equivalent_failures") / row.number("equivalent_time"))
                    .isCloseTo(rate(TAN, row.text("component")), withinPercentage(1e-4));
        }
    }

    @Test
    void eachFailureIsExplainedOnceInTheOrderOfTheInput() {
        List<Cells> rows = Tables.rows(TAN.table("attribution"));
        assertThat(rows).extracting(row -> Integer.parseInt(row.text("system"))).isSorted();
        Map<String, Double> sums = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.text("system"), Collectors.summingDouble(row -> row.number("probability"))));
        assertThat(sums).hasSize(39).allSatisfy((system, sum) -> assertThat(sum).isCloseTo(1, within(1e-9)));
    }

    @Test
    void refusesTheRowThatThePaperMisprints() {
        CommandRun run = CommandRun.of("equivalent", Tables.path("tan-2007-as-printed.csv"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("Row 16", "system \"16\" has the candidate \"1\", but holds only \"2\" and \"3\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lin-usher-guess-1993.csv", "guo-2013.csv", "sim-masked-inspected.csv"})
    void agreesWithMaskedSeriesFit(String name) {
        Table table = Tables.dataSet(name);
        Result ours = run(table);
        Result masked = new FitAnalysis<>(
                        ModelKinds.MASKED, Settings.DEFAULTS.with(FamilySettings.DISTRIBUTION, "exponential"))
                .run(table, Execution.SERIAL);
        assertThat(Tables.summary(ours).number("log_likelihood"))
                .isCloseTo(Tables.summary(masked).number("log_likelihood"), within(1e-7));
        for (Cells row : Tables.rows(ours.table("parameters"))) {
            Cells other = Tables.parameter(masked, row.text("component"), row.text("parameter"));
            for (String column : List.of("estimate", "std_error", "lower", "upper")) {
                assertThat(row.number(column)).isCloseTo(other.number(column), withinPercentage(0.05));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"e9", "e-7"})
    void dependsNeitherOnTheTimeUnitNorOnRowOrderNorOnThreads(String exponent) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Tables.path("tan-2007.csv")));
        Collections.reverse(lines.subList(1, lines.size()));
        Table table = Tables.of(String.join("\n", lines).replaceAll("(\\d\\.\\d+)", "$1" + exponent));
        Result other = new FitAnalysis<>(ModelKinds.EQUIVALENT, Settings.DEFAULTS).run(table, Execution.of(3));
        double unit = Double.parseDouble("1" + exponent);
        for (String column : List.of("estimate", "lower", "upper")) {
            assertThat(Tables.parameter(other, "2", "mttf").number(column))
                    .isCloseTo(unit * Tables.parameter(TAN, "2", "mttf").number(column), withinPercentage(1e-4));
        }
    }

    @Test
    void aCountIsAsManyRows() {
        Result counted = run("2-of-3,a|b|c,1,failed,a,2/series,a|b,2,failed,b,1/parallel,b|c,3,failed-before,,3");
        Result repeated = run("2-of-3,a|b|c,1,failed,a,1/".repeat(2)
                + "parallel,c|b,3,failed-before,,1/".repeat(3)
                + "series,a|b,2,failed,b,1");
        assertThat(Tables.rows(repeated.table("parameters"))).isEqualTo(Tables.rows(counted.table("parameters")));
    }

    @Test
    void likeComponentsShareTheirFailuresAndTheirTime() {
        var settings = Settings.DEFAULTS.with(EquivalentSettings.SHARED_RATES, "A|b=pump");
        Table table = Tables.of(HEADER + "series,a|b,2,failed,,3\nseries,a|c,4,failed,c,1");
        Result result = new FitAnalysis<>(ModelKinds.EQUIVALENT, settings).run(table, Execution.SERIAL);
        assertThat(rate(result, "a")).isEqualTo(rate(result, "b")).isCloseTo(3.0 / 16, within(1e-9));
        assertThat(Tables.summary(result).number("parameters")).isEqualTo(2);
    }

    @Test
    void aComponentThatNeverFailedGetsAnUpperLimit() {
        Result result = run("series,a|b,10,failed,a,5/series,a|b,10,survived,,5");
        Cells rate = Tables.parameter(result, "b", "rate");
        assertThat(rate.number("estimate")).isZero();
        assertThat(rate.number("upper")).isCloseTo(3.841459 / 2 / 100, withinPercentage(0.1));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("No failure need be due to \"b\""));
    }

    @Test
    void aComponentThatWasAlwaysDeadGetsALowerLimitAndSpoilsNothingElse() {
        Result result = run("series,a,2,failed-before,,3/series,b,2,failed,,3");
        Cells rate = Tables.parameter(result, "a", "rate");
        assertThat(rate.get("estimate")).isNull();
        assertThat(rate.get("upper")).isNull();
        assertThat(-6 * Math.log1p(-Math.exp(-2 * rate.number("lower")))).isCloseTo(3.841459, within(1e-5));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("No record shows \"a\" working"));

        Result parallel = run("parallel,a|b,5,failed,a,20");
        assertThat(Tables.parameter(parallel, "(system)", "mttf").number("std_error"))
                .isCloseTo(5 / Math.sqrt(20), withinPercentage(0.01));
    }

    @Test
    void drawsAreLognormalAndGiveABlamelessComponentHalfAFailure() {
        Result result = run("series,a|b,10,failed,a,4/series,a|b,10,survived,,6");
        List<double[]> draws =
                result.models().get(0).draws().stream().map(Model::parameters).toList();
        assertThat(draws.stream().mapToDouble(rates -> rates[0]).average().orElseThrow())
                .isCloseTo(0.04 * Math.exp(1.0 / 8), withinPercentage(1));
        assertThat(draws.stream().mapToDouble(rates -> rates[1]).average().orElseThrow())
                .isCloseTo(0.5 / 100, withinPercentage(1));
    }

    /** Next to nothing is known of a spare whose partner all but never fails: the slope at its rate of 0 vanishes. */
    @ParameterizedTest
    @ValueSource(strings = {"1e4", "1e6", "1e8"})
    void aSpareThatWasNeverNeededIsDrawnOnTheScaleOfTheData(String partnersLife) {
        Result result = run("parallel,a|b,1,survived,,1/series,a," + partnersLife + ",failed,a,1");
        assertThat(rate(result, "b")).isZero();
        double[] rates = result.models().get(0).draws().stream()
                .mapToDouble(draw -> draw.parameters()[1])
                .sorted()
                .toArray();
        assertThat(rates[rates.length / 2]).isBetween(0.1, 10.0);
    }

    /** The long-lived parallel systems make the second derivatives between c and the others as small as 1e-200. */
    @ParameterizedTest
    @ValueSource(ints = {60, 100, 150, 200})
    void sparesThatAreSureToHaveFailedLeaveLimitsAndDrawsFinite(int age) {
        Result result = run("series,a|b|c,0.2,failed,a,5/series,a|b|c,0.2,failed,b,9/parallel,b|c," + age
                + ",survived,,1/parallel,a|c,25,failed,a|c,1");
        assertThat(result.models().get(0).draws()).hasSize(GroupFit.DRAWS);
        assertThat(Tables.parameter(result, "c", "rate").number("std_error") / rate(result, "c"))
                .isCloseTo(1, within(0.01));
    }

    @Test
    void componentsThatAreAlwaysSuspectedTogetherAreNamedAndTheirSumIsGiven() {
        Result result = run("series,a|b|c,10,failed,a|b,6/series,a|b|c,10,failed,c,4");
        assertThat(rate(result, "a")).isNaN();
        assertThat(rate(result, "a|b")).isCloseTo(0.06, within(1e-9));
        assertThat(rate(result, "c")).isCloseTo(0.04, within(1e-9));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("\"a\" and \"b\" apart"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "series,a|b,5,failed,a,1",
                "parallel,a|b,5,failed,,1",
                "2-of-3,a|b|c,5,failed,,20",
                "parallel,a|b,5,failed,a,20",
                "2-of-3,a|b|c,1,failed,b,2/2-of-3,a|b|c,3,survived,,1000000",
                "series,a|b,0,failed,a,1/series,a|b,4,failed,b,1/parallel,a|b,0,survived,,1",
                "2-of-3,a|b|c,1e-6,failed-before,a,1/2-of-3,a|b|c,1e6,failed-before,b,1/series,a|b|c,1,failed,c,2",
                "series,a,2,failed-before,,3/series,b,2,failed,,3"
            })
    void thinDataGiveBoundedAnswers(String rows) {
        Result result = run(rows);
        assertThat(Tables.summary(result).number("log_likelihood")).isFinite();
        assertThat(Tables.summary(result).get("converged")).isEqualTo(true);
        for (Cells row : Tables.rows(result.table("reliability"))) {
            for (String column : List.of("reliability", "lower", "upper")) {
                if (row.get(column) == null) {
                    assertThat(result.warnings()).isNotEmpty();
                } else {
                    assertThat(row.number(column)).isBetween(0.0, 1.0);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "series,a|b,5,failed,a,0#no failures",
                "series,a|b,5,failed-before,a,3#No system is known to have worked",
                "series,a|b,0,failed,a,3#No system is known to have worked",
                "series,a,1,failed,,1/parallel,a|b,0,failed,,1#Row 2, column \"time\": the system fails at age 0",
                "bridge,a|b,5,failed,,1#\"bridge\" is not a structure",
                "4-of-3,a|b|c,5,failed,,1#\"4-of-3\" is not a structure",
                "2-of-3,a|b,5,failed,,1#is 2-of-3, but holds 2 components",
                "2-of-3,,5,failed,a|b,1#row 1 is 2-of-3, but the table names 2 components",
                "parallel,,5,failed,,1#the table names 0 components",
                "parallel,a|a|b,5,failed,,1#lists a component twice",
                "parallel,{1 1},5,failed,,1#lists a component twice"
            })
    void badInputIsNamed(String rows, String message) {
        assertThatThrownBy(() -> run(rows)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "a=", "=pump", "a=x, a=y", "a=x, A=y", "pump=a|b"})
    void badSharedRatesAreNamed(String text) {
        assertThatThrownBy(() -> Settings.DEFAULTS.with(EquivalentSettings.SHARED_RATES, text))
                .hasMessageContaining("--shared-rates");
    }
}
