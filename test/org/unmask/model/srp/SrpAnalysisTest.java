package org.unmask.model.srp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.testing.Tables.parameter;
import static org.unmask.testing.Tables.rows;
import static org.unmask.testing.Tables.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.converter.ConvertWith;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitSettings;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.model.srp.estimation.LikelihoodMethod;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.table.Role;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.testing.FamilyByName;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class SrpAnalysisTest {
    private static final Settings ENGINES = Fits.sockets(16);
    private static final Table VALVE_SEATS = Tables.dataSet("valve-seats.csv");
    private static final String HEADER = "system,time,event\n";

    private static Result run(Settings settings, Table table) {
        return new FitAnalysis<>(ModelKinds.SRP, settings).run(table, Execution.of(2));
    }

    private static String lines(List<Cells> rows, Function<Cells, String> line) {
        return rows.stream().map(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String line(Cells row) {
        return row.text("system") + "," + row.text("time") + "," + row.text("event");
    }

    /** The expected values are from an independent implementation in SciPy: references/srp.py. */
    @ParameterizedTest
    @CsvSource({
        "valve-seats.csv, 16, WEIBULL, shape, 1.390725, 0.2023, -346.78904",
        "sim-srp-renewed.csv, 4, WEIBULL, shape, 4.008419, 0.1216, -1306.47983",
        "sim-srp-long.csv, 3, WEIBULL, scale, 4.916828, 0.07296, -669.77195",
        "cylinders-156.csv, 16, GAMMA, shape, 5.929662, 0.6628, -1171.12473",
        "cylinders-206.csv, 16, LOGNORMAL, sigma, 0.482564, 0.02931, -1481.56621"
    })
    void matchesTheReference(
            String file,
            int sockets,
            @ConvertWith(FamilyByName.class) Family family,
            String name,
            double value,
            double error,
            double logLikelihood) {
        Result result = run(Fits.sockets(sockets).with(FamilySettings.DISTRIBUTION, family.id()), Tables.dataSet(file));
        assertThat(parameter(result, "", name).number("estimate")).isCloseTo(value, within(0.001 * error));
        assertThat(parameter(result, "", name).number("std_error")).isCloseTo(error, withinPercentage(0.1));
        assertThat(summary(result).number("log_likelihood")).isCloseTo(logLikelihood, within(1e-4));
        assertThat(summary(result).number("mc_error")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"valve-seats.csv, 16", "sim-srp-renewed.csv, 4", "cylinders-206.csv, 16"})
    void samplingGivesTheExactEstimatesAndLimits(String file, int sockets) {
        Result exact = run(Fits.sockets(sockets), Tables.dataSet(file));
        Result sampled = run(Fits.sockets(sockets).with(LikelihoodMethod.LIKELIHOOD, "sampled"), Tables.dataSet(file));
        for (String name : List.of("shape", "b10")) {
            Cells expected = parameter(exact, "", name);
            for (String column : List.of("estimate", "std_error", "lower", "upper")) {
                assertThat(parameter(sampled, "", name).number(column))
                        .as(name + " " + column)
                        .isCloseTo(expected.number(column), within(0.1 * expected.number("std_error")));
            }
        }
        assertThat(summary(sampled).text("method")).isEqualTo("mcem");
        assertThat(summary(sampled).number("log_likelihood"))
                .isCloseTo(
                        summary(exact).number("log_likelihood"),
                        within(4 * summary(sampled).number("mc_error")));
    }

    @Test
    void theExponentialHasClosedFormsForItsEstimateAndProfileLimits() {
        Table table = Tables.of(HEADER + "a,1,failure\na,3,failure\na,10,end\nb,4,failure\nb,5,end\nc,5,end\n");
        Result result = run(Fits.sockets(2).with(FamilySettings.DISTRIBUTION, "exponential"), table);
        Cells rate = parameter(result, "", "rate");
        assertThat(rate.number("estimate")).isCloseTo(3 / 40.0, withinPercentage(1e-4));
        assertThat(rate.number("std_error")).isCloseTo(Math.sqrt(3) / 40, withinPercentage(1e-3));
        for (String limit : List.of("lower", "upper")) {
            double ratio = rate.number(limit) / rate.number("estimate");
            assertThat(2 * 3 * (ratio - 1 - Math.log(ratio))).isCloseTo(3.841459, within(1e-3));
        }
        assertThat(rows(result.table("renewals")).get(2).number("expected_time"))
                .isCloseTo(40, withinPercentage(1e-4));
        assertThat(rows(result.table("attribution")))
                .extracting(row -> Math.rint(1e9 * row.number("probability")) / 1e9)
                .containsExactly(0.0, 0.5, 0.0);
    }

    @ParameterizedTest
    @MethodSource("org.unmask.life.Families#basic")
    void theTimeUnitChangesNothingButTheScale(Family family) {
        Result days = run(ENGINES.with(FamilySettings.DISTRIBUTION, family.id()), VALVE_SEATS);
        for (double factor : new double[] {1e-9, 86_400_000}) {
            String csv = lines(
                    rows(VALVE_SEATS), r -> r.text("system") + "," + factor * r.number("time") + "," + r.text("event"));
            Result other = run(ENGINES.with(FamilySettings.DISTRIBUTION, family.id()), Tables.of(HEADER + csv));
            for (String column : List.of("estimate", "std_error", "lower", "upper")) {
                assertThat(parameter(other, "", "b10").number(column) / factor)
                        .isCloseTo(parameter(days, "", "b10").number(column), withinPercentage(1e-3));
            }
            assertThat(summary(other).number("log_likelihood") + 48 * Math.log(factor))
                    .isCloseTo(summary(days).number("log_likelihood"), within(1e-8));
        }
    }

    @ParameterizedTest
    @EnumSource
    void rowOrderNamesAndThreadsChangeNothing(LikelihoodMethod likelihood) {
        List<Cells> shuffled = new ArrayList<>(rows(VALVE_SEATS));
        Collections.shuffle(shuffled, new Random(1));
        Table renamed = Tables.of(HEADER + lines(shuffled, row -> line(row).replaceFirst("^(\\d)(\\d+)", "n$2$1")));
        Settings settings = ENGINES.with(LikelihoodMethod.LIKELIHOOD, Require.id(likelihood));
        assertThat(rows(new FitAnalysis<>(ModelKinds.SRP, settings)
                        .run(renamed, Execution.SERIAL)
                        .table("parameters")))
                .isEqualTo(rows(run(settings, VALVE_SEATS).table("parameters")));
    }

    @Test
    void aGroupIsFittedAsIfAloneAndABadOneStopsNoOther() {
        Settings alone = ENGINES.with(LikelihoodMethod.LIKELIHOOD, "sampled");
        Settings grouped = alone.with(Role.GROUP.setting(), "part");
        Result result = run(
                grouped,
                Tables.of("part," + HEADER + "bad,1,-4,end\nunfailed,1,9,end\n"
                        + lines(rows(VALVE_SEATS), row -> "seat," + line(row))));
        assertThat(parameter(result, "", "shape").number("upper"))
                .isEqualTo(parameter(run(alone, VALVE_SEATS), "", "shape").number("upper"));
        List<Cells> summaries = rows(result.table("summary"));
        assertThat(summaries).extracting(row -> row.get("converged")).containsExactly(false, true, false);
        assertThat(summaries.get(0).text("notes")).startsWith("Row 1, column \"time\": -4 is negative.");
        assertThat(summaries.get(2).text("notes")).startsWith("There are no failures");
        assertThat(result.models()).hasSize(1);
    }

    @Test
    void reliabilityAtChosenAgesHasTheLimitsOfTheMatchingQuantile() {
        Cells b10 = parameter(run(ENGINES, VALVE_SEATS), "", "b10");
        Settings atLimits = ENGINES.with(FitSettings.AGES, "0, " + b10.number("lower") + ", " + b10.number("upper"));
        List<Cells> curve = rows(run(atLimits, VALVE_SEATS).table("reliability"));
        assertThat(curve.get(0).number("lower")).isOne();
        assertThat(curve.get(1).number("lower")).isCloseTo(0.9, within(1e-4));
        assertThat(curve.get(2).number("upper")).isCloseTo(0.9, within(1e-4));
    }

    @ParameterizedTest
    @MethodSource("org.unmask.life.Families#all")
    void aSingleFailureGivesAnAnswerWithAWarning(Family family) {
        for (String failure : List.of("a,3,failure\n", "a,5,failure\n")) {
            Result result = run(
                    ENGINES.with(FamilySettings.DISTRIBUTION, family.id()),
                    Tables.of(HEADER + failure + "a,5,end\nb,4,end\n"));
            assertThat(result.warnings()).anyMatch(warning -> warning.contains("only 1 failure"));
            assertThat(rows(result.table("reliability")))
                    .noneMatch(row -> row.number("lower") < 0 || row.number("upper") > 1);
        }
    }

    @Test
    void cancellingInterruptsTheFit() {
        boolean[] fitting = {false};
        Execution execution =
                Execution.of(2, (fraction, activity) -> fitting[0] |= activity.contains("EM"), () -> fitting[0]);
        var analysis = new FitAnalysis<>(ModelKinds.SRP, ENGINES.with(LikelihoodMethod.LIKELIHOOD, "sampled"));
        assertThatThrownBy(() -> analysis.run(VALVE_SEATS, execution)).isInstanceOf(CancellationException.class);
    }
}
