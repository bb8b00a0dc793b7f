package org.unmask.model.bathtub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.GroupFit;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class BathtubAnalysisTest {
    private static final Settings DEFAULTS = Settings.DEFAULTS;
    private static final Result FREE = run(DEFAULTS, Tables.dataSet("sim-bathtub.csv"));

    private static Result run(Settings settings, Table table) {
        return new FitAnalysis<>(ModelKinds.BATHTUB, settings).run(table, Execution.SERIAL);
    }

    private static Settings given(double gamma0, double gamma1) {
        return DEFAULTS.with(BathtubSettings.GAMMA0, Double.toString(gamma0))
                .with(BathtubSettings.GAMMA1, Double.toString(gamma1));
    }

    /** Rows are separated by slashes. */
    private static Table table(String rows) {
        return Tables.of("system,time,event,entry\n" + rows.replace('/', '\n'));
    }

    /** Early failures that stop at once, and not gradually, push beta1 to its bound. */
    @Test
    void aBeta1NearItsBoundIsWarnedOfWhenGamma0IsSearchedFor() {
        var rows = new StringBuilder("1,100,end,0");
        for (int age = 1; age < 100; age++) {
            rows.append("/1,%d,failure,0/1,%de-1,failure,0".formatted(age, age));
        }
        assertThat(run(DEFAULTS, table(rows.toString())).warnings()).anyMatch(text -> text.contains("(beta1)"));
        assertThat(run(given(10, 100), table(rows.toString())).warnings()).noneMatch(text -> text.contains("(beta1)"));
    }

    private static IntensityModel model(Result result) {
        return (IntensityModel) result.models().get(0).estimate();
    }

    @Test
    void aDroppedWearOutStaysInTheDrawsAndTheLimits() {
        Table mild = table("a,10,failure,/a,30,failure,/a,50,failure,/a,68,failure,/a,80,failure,/a,88,failure,"
                + "/a,93,failure,/a,97,failure,/a,100,end,");
        Settings atEnd = DEFAULTS.with(FitSettings.AGES, "100");
        Result result = run(atEnd, mild);
        assertThat(model(result).wearOut().isPresent()).isFalse();
        assertThat(result.models().get(0).draws().stream()
                        .filter(draw -> ((BathtubModel) draw).wearOut().isPresent()))
                .hasSizeBetween(GroupFit.DRAWS / 2, GroupFit.DRAWS * 9 / 10);
        // Wear-out from age 65 fits better than the constant rate, so the limits must hold its intensity.
        IntensityModel rival = model(run(given(0, 65), mild));
        Result constant = run(atEnd.with(BathtubSettings.MODEL, "constant"), mild);
        assertThat(rival.intensity(100))
                .isGreaterThan(Tables.rows(constant.table("intensity")).get(0).number("intensity_upper"))
                .isLessThan(Tables.rows(result.table("intensity")).get(0).number("intensity_upper"));
    }

    /** The values are those of an independent fit in SciPy: references/bathtub.py. */
    @ParameterizedTest
    @CsvSource({
        "eta0, 20.20548, 0.9",
        "eta1, 1.991039, 0.2853",
        "beta1, 0.533286, 0.04293",
        "eta2, 14.8477, 0.6893",
        "beta2, 2.439177, 0.1042"
    })
    void givenChangePointsReproduceTheReference(String parameter, double estimate, double error) {
        Result result = run(given(20, 80), Tables.dataSet("sim-bathtub.csv"));
        Cells row = Tables.parameter(result, "", parameter);
        assertThat(row.number("estimate")).isCloseTo(estimate, within(0.001 * error));
        assertThat(row.number("std_error")).isCloseTo(error, withinPercentage(0.1));
        assertThat(Tables.summary(result).number("log_likelihood")).isCloseTo(-4163.13295, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"eta0, 20", "eta1, 2", "beta1, 0.5", "eta2, 15", "beta2, 2.5", "gamma0, 20", "gamma1, 80"})
    void freeChangePointsRecoverTheTruth(String parameter, double truth) {
        Cells row = Tables.parameter(FREE, "", parameter);
        assertThat(truth).isBetween(row.number("lower"), row.number("upper"));
        assertThat(Tables.summary(FREE).number("log_likelihood")).isGreaterThan(-4161.880);
        assertThat(FREE.warnings()).isEmpty();
    }

    @Test
    void theEarlyProbabilitiesAddUpToTheEarlyFailuresOfTheFleet() {
        List<Cells> rows = Tables.rows(FREE.table("attribution"));
        var sums = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.text("explanation"),
                        Collectors.summingDouble(row -> row.number("count") * row.number("probability"))));
        assertThat(sums.get("early") + sums.get("random") + sums.get("wear-out"))
                .isCloseTo(1512, within(1e-8));
        assertThat(sums.get("early") / 150)
                .isCloseTo(Tables.parameter(FREE, "", "early_failures").number("estimate"), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lhd-machine.csv", "halfbeak.csv"})
    void realMachinesFollowTheirCumulativeFailuresBetterThanAPowerLaw(String name) {
        Table table = Tables.dataSet(name);
        History machine = Fits.read(ModelKinds.BATHTUB, DEFAULTS, table).get(0);
        double gap = largestGap(model(run(DEFAULTS, table)), machine);
        // Kolmogorov's 10% point, which estimated parameters make a lenient one.
        assertThat(gap).isLessThan(1.22 * Math.sqrt(machine.failureCount()));
        assertThat(gap)
                .isLessThan(largestGap(model(run(DEFAULTS.with(BathtubSettings.MODEL, "power-law"), table)), machine));
    }

    private static double largestGap(IntensityModel model, History machine) {
        return IntStream.range(0, machine.failureCount())
                .mapToDouble(i -> Math.abs(model.expected(machine.failures()[i]) - i - 0.5) + 0.5)
                .max()
                .orElseThrow();
    }

    @Test
    void thePumpGetsAValidIntensityAndAWarning() {
        Result result = run(DEFAULTS, Tables.dataSet("pump.csv"));
        assertThat(result.warnings()).anyMatch(text -> text.startsWith("6 failures cannot support a model with 7"));
        assertThat(Tables.rows(result.table("intensity"))).allMatch(row -> row.number("intensity") > 0);
        assertThat(model(result).expected(126)).isCloseTo(6, within(1e-4));
    }

    @Test
    void evenlySpacedFailuresHaveNeitherPhase() {
        String rows = IntStream.range(0, 50)
                .mapToObj(i -> "a," + (i + 0.5) + ",failure,/")
                .collect(Collectors.joining("", "", "a,50,end,"));
        for (Settings settings : List.of(DEFAULTS, given(0, 60))) {
            Result result = run(settings, table(rows));
            assertThat(Tables.parameter(result, "", "eta0").number("estimate")).isCloseTo(1, within(1e-6));
            assertThat(Tables.parameter(result, "", "gamma1").get("estimate")).isNull();
            assertThat(Tables.summary(result).number("parameters")).isEqualTo(1);
            assertThat(Tables.summary(result).text("notes"))
                    .contains("early phase is absent", "wear-out phase is absent");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"e9", "e-7"})
    void dependsNeitherOnTheTimeUnitNorOnRowOrderNorOnThreads(String exponent) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Tables.path("sim-bathtub.csv")));
        Collections.reverse(lines.subList(1, lines.size()));
        Table table = Tables.of(String.join("\n", lines).replaceAll(",([\\d.]+),", ",$1" + exponent + ","));
        Result other = new FitAnalysis<>(ModelKinds.BATHTUB, DEFAULTS).run(table, Execution.of(3));
        double unit = Double.parseDouble("1" + exponent);
        for (String parameter : List.of("eta0", "eta1", "eta2", "gamma0", "gamma1")) {
            for (String column : List.of("estimate", "lower", "upper")) {
                assertThat(Tables.parameter(other, "", parameter).number(column))
                        .isCloseTo(unit * Tables.parameter(FREE, "", parameter).number(column), withinPercentage(0.01));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(IntensityForm.class)
    void thinDataGiveBoundedAnswers(IntensityForm shape) {
        for (String rows : List.of(
                "a,5,failure,/a,5,end,",
                "a,5,failure,/b,5,failure,/c,5,failure,/a,9,end,/b,9,end,/c,9,end,",
                "a,1e-9,failure,/a,1e-6,failure,/a,1e-3,failure,/a,1,failure,/a,1e6,end,",
                "a,101,failure,100/a,102,failure,100/a,103,failure,100/a,150,end,100/b,7,end,7",
                "a,1,failure,/a,2,failure,/a,3,failure,/a,3,end,/b,50,failure,50/b,59,failure,50/b,60,end,50")) {
            Result result = run(DEFAULTS.with(BathtubSettings.MODEL, Require.id(shape)), table(rows));
            assertThat(Tables.summary(result).number("log_likelihood")).isFinite();
            assertThat(result.sections().get(0).figures())
                    .allMatch(figure -> !figure.get().layers().isEmpty());
            assertThat(Tables.rows(result.table("reliability")))
                    .allMatch(row -> !(row.number("lower") < 0 || row.number("upper") > 1));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "a,5,end,#no failures",
                "a,0,failure,/a,5,end,#System \"a\" has a failure at age 0",
                "a,5,failure,5/a,5,end,5#No system was observed"
            })
    void badInputIsNamed(String rows, String message) {
        assertThatThrownBy(() -> run(DEFAULTS, table(rows))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--gamma0=9 --gamma1=8",
                "--gamma1=NaN",
                "--model=hat",
                "--max-beta2=1",
                "--min-phase-failures=1",
                "--mission-length=0",
                "--interval=bca"
            })
    void badSettingsAreNamed(String options) {
        CommandRun run = CommandRun.of((Object[]) ("bathtub examples/pump.csv " + options).split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(options.substring(0, options.indexOf('=')));
    }

    @Test
    void aMissionAtAConstantRateDoesNotDependOnAge(@TempDir Path out) {
        CommandRun run = CommandRun.of(
                "bathtub",
                "examples/pump.csv",
                "--model=constant",
                "--mission-age=40",
                "--mission-length=21",
                "--no-report",
                "--out=" + out);
        assertThat(run.status()).isZero();
        Cells mission = Tables.rows(Tables.read(out.resolve("mission.csv"))).get(0);
        assertThat(mission.number("reliability")).isCloseTo(Math.exp(-1), within(1e-6));
        for (String limit : List.of("lower", "upper")) {
            double ratio = -Math.log(mission.number(limit));
            assertThat(12 * (ratio - 1 - Math.log(ratio))).isCloseTo(3.8415, within(0.01));
        }
    }
}
