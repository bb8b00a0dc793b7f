package org.unmask.model.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.model.masked.MaskedRuns.estimate;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.life.FamilySettings;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.simulate.SimulateAnalysis;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Fits;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class MaskingByCauseTest {
    private static final Settings BY_CAUSE = Settings.DEFAULTS.with(SeriesOptions.MASKING, "by-cause");
    private static final Settings CONSTANT = BY_CAUSE.with(FamilySettings.DISTRIBUTION, "exponential");
    private static final Table TORN_DOWN = MaskedRuns.file("sim-masked-by-cause.csv");

    /** A quarter of the teardowns found "a", so it caused 30 + 10 failures, and "b" 10 + 30. */
    private static final String QUARTER = "a,,30 b,,10 a|b,a,4 a|b,b,12 a|b,,24";

    /** Failures at age 1, as candidates, cause and count. */
    private static Table failures(String rows) {
        return Tables.of("time,status,candidates,cause,count" + (" " + rows).replace(" ", "\n1,failed,"));
    }

    private static Cells test(Result result) {
        return Tables.rows(result.table("masking_test")).get(0);
    }

    /** From references/masked.py. */
    @Test
    void hasTheReferenceEstimatesAndTest() {
        Result result = MaskedRuns.run(TORN_DOWN, BY_CAUSE);

        assertThat(estimate(result, "pump", "shape")).isCloseTo(1.449471, within(1e-6));
        assertThat(estimate(result, "seal", "scale")).isCloseTo(1084.321, within(1e-3));
        Cells masked = Tables.parameter(result, "seal", "masking[pump|seal]");
        assertThat(masked.number("estimate")).isCloseTo(2.996012 / 3.996012, within(1e-6));
        assertThat(masked.number("std_error")).isCloseTo(0.4099 / 3.996012 / 3.996012, within(1e-5));
        assertThat(test(result).number("log_likelihood_by_cause")).isCloseTo(-4179.46811, within(1e-5));
        assertThat(test(result).number("log_likelihood_independent")).isCloseTo(-4227.92945, within(1e-5));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void theUsualFitUsesTheTeardownsAndWarnsOfTheTest() {
        Result result =
                MaskedRuns.run(failures(QUARTER), Settings.DEFAULTS.with(FamilySettings.DISTRIBUTION, "exponential"));

        assertThat(estimate(result, "a", "cause_probability")).isCloseTo(34 / 56.0, within(1e-8));
        // With constant rates the test is that of the table of known causes against masked or not.
        double table = 30 * Math.log(30 * 56 / (40.0 * 34))
                + 10 * Math.log(10 * 56 / (40.0 * 22))
                + 4 * Math.log(4 * 56 / (16.0 * 34))
                + 12 * Math.log(12 * 56 / (16.0 * 22));
        assertThat(test(result).number("statistic")).isCloseTo(2 * table, within(1e-7));
        assertThat(result.warnings()).anyMatch(text -> text.contains("the masking depends on the cause"));
    }

    @Test
    void withConstantRatesEachSetIsSharedLikeItsTeardowns() {
        Result result = MaskedRuns.run(failures(QUARTER), CONSTANT);

        assertThat(estimate(result, "a", "cause_probability")).isCloseTo(0.5, within(1e-8));
        assertThat(estimate(result, "a", "masking[a|b]")).isCloseTo(0.25, within(1e-8));
        assertThat(estimate(result, "b", "masking[a|b]")).isCloseTo(0.75, within(1e-8));
        assertThat(Tables.rows(result.table("attribution")))
                .filteredOn(row ->
                        row.number("count") == 24 && row.text("explanation").equals("a"))
                .singleElement()
                .satisfies(row -> assertThat(row.number("probability")).isCloseTo(0.25, within(1e-8)));
    }

    @Test
    void probabilitiesOfZeroAndOneGetOneSidedLimits() {
        Result result = MaskedRuns.run(failures("a,,30 a|b,b,12 a|b,,28"), CONSTANT);

        Cells never = Tables.parameter(result, "a", "masking[a|b]");
        assertThat(never.number("estimate")).isZero();
        assertThat(never.number("upper")).isBetween(0.1, 0.25);
        Cells always = Tables.parameter(result, "b", "masking[a|b]");
        assertThat(always.number("estimate")).isEqualTo(1);
        // No "b" of 40 was alone, which profiles to about exp(-1.92 / 40).
        assertThat(always.number("lower")).isCloseTo(0.953, within(0.002));
    }

    @Test
    void aComponentThatNoTeardownFindsHasAnUpperLimit() {
        Result result = MaskedRuns.run(failures("a,,30 a|b,a,20 a|b,,20"), CONSTANT);

        assertThat(estimate(result, "a", "masking[a|b]")).isCloseTo(40 / 70.0, within(1e-6));
        // The binomial limit for 0 of 20 is 0.139, among the 40 of 70 failures that are masked.
        assertThat(Tables.parameter(result, "b", "cause_probability").number("upper"))
                .isCloseTo(0.139 * 40 / 70, withinPercentage(10));
    }

    @Test
    void withoutTeardownsItGivesRangesAndHowManyWouldDo() {
        Result result = MaskedRuns.run(MaskedRuns.file("dependent-masking.csv"), BY_CAUSE);

        assertThat(estimate(result, "pump", "cause_probability")).isNaN();
        assertThat(estimate(result, "seal", "masking[pump|seal]")).isNaN();
        assertThat(estimate(result, "(system)", "mttf")).isCloseTo(892, within(1.0));
        assertThat(result.sections().get(0).findings())
                .anyMatch(text -> text.contains("\"pump\" 42.4% to 83.2%"))
                .noneMatch(text -> text.contains("leading"));
        assertThat(result.warnings())
                .anyMatch(text -> text.contains("not identified") && text.contains("24 teardowns"));
        assertThat(Tables.rows(result.table("masking_test"))).isEmpty();
    }

    @Test
    void veryDifferentAgeingCanStandInForTeardowns() {
        Result result = GeneratedFit.of(
                        ModelKinds.MASKED,
                        "--component=a=weibull(0.6,2000) --component=b=weibull(6,900) --systems=400"
                                + " --cause-masking=a:a|b=0.3 --cause-masking=b:a|b=0.7",
                        "--masking=by-cause --interval=wald")
                .run();

        assertThat(estimate(result, "a", "masking[a|b]")).isCloseTo(0.3, within(0.12));
        assertThat(estimate(result, "b", "masking[a|b]")).isCloseTo(0.7, within(0.1));
        assertThat(result.warnings()).anyMatch(text -> text.contains("ageing alone"));
    }

    @Test
    void aFixedProbabilityCanStandInForTeardowns() {
        Result result =
                MaskedRuns.run(failures("a,,30 b,,10 a|b,,40"), CONSTANT.with(FixedValues.FIX, "a.masking[a|b]=0"));

        assertThat(estimate(result, "b", "masking[a|b]")).isCloseTo(0.8, within(1e-8));
        assertThat(result.warnings()).noneMatch(text -> text.contains("torn down"));
    }

    @Test
    void teardownsThatConfirmALeaderEndTheWarning() {
        Result result = MaskedRuns.run(
                failures("a,,75 b,,25 a|b,a,45 a|b,b,15 a|b,,140"),
                Settings.DEFAULTS.with(FamilySettings.DISTRIBUTION, "exponential"));

        assertThat(test(result).number("p_value")).isCloseTo(1, within(1e-4));
        assertThat(result.warnings()).noneMatch(text -> text.contains("rests on the assumption"));
    }

    /** With every cause known, uniform priors make each component's chances Dirichlet. */
    @Test
    void thePosteriorIsDirichlet() {
        Table known = failures("a,,2 b,,10 c,,10 a|b,a,5 a|c,a,10 a|b,b,3 a|c,c,4");
        Result result =
                MaskedRuns.run(known, Fits.bayes(CONSTANT, new BayesSettings.Sampling(2, 1500, 500, 1), List.of()));

        assertThat(estimate(result, "a", "masking[a|b]")).isCloseTo(6 / 20.0, within(0.015));
        assertThat(estimate(result, "a", "masking[a|c]")).isCloseTo(11 / 20.0, within(0.015));
        assertThat(estimate(result, "b", "masking[a|b]")).isCloseTo(4 / 15.0, within(0.015));
    }

    @Test
    void theBootstrapAgreesWithTheLikelihood() {
        Settings settings = CONSTANT.with(FitSettings.INTERVAL, "bca").with(FitSettings.REPLICATES, "400");
        Result bootstrapped = MaskedRuns.run(failures(QUARTER), settings);
        Result profiled = MaskedRuns.run(failures(QUARTER), CONSTANT);

        assertThat(Tables.parameter(bootstrapped, "b", "masking[a|b]").number("lower"))
                .isCloseTo(Tables.parameter(profiled, "b", "masking[a|b]").number("lower"), within(0.04));
    }

    @Test
    void theSavedModelSimulatesItsMaskingAndForecasts(@TempDir Path folder) {
        String table = MaskedRuns.path("sim-masked-by-cause.csv").toString();
        Path model = folder.resolve("model.json");
        CommandRun.of("masked", table, "--masking", "by-cause", "--interval", "wald", "--no-report", "--out", folder);
        Path data = folder.resolve("simulated");
        CommandRun.of(
                "simulate",
                "masked",
                "--model",
                model,
                "--systems",
                3000,
                "--teardowns",
                1,
                "--no-report",
                "--out",
                data);
        Result again =
                MaskedRuns.run(Tables.read(data.resolve("data.csv")), BY_CAUSE.with(FitSettings.INTERVAL, "wald"));

        assertThat(estimate(again, "pump", "masking[pump|seal]")).isCloseTo(0.091, within(0.03));
        assertThat(estimate(again, "seal", "masking[pump|seal]")).isCloseTo(0.75, within(0.03));
        CommandRun forecast = CommandRun.of(
                "forecast", "--model", model, "--fleet", table, "--no-report", "--out", folder.resolve("forecast"));
        assertThat(forecast.status()).as(forecast.err()).isZero();
    }

    @Test
    void theSimulatorRefusesAMaskingThatCannotBe() {
        Settings two = Settings.DEFAULTS.with(
                ModelKinds.MASKED.simulation().formulaSetting(),
                "a=exponential(1); b=exponential(1); c=exponential(1)");
        for (String masking : List.of("a:a|b=0.7\na:a|c=0.7", "a:b|c=0.1", "d:a|d=0.1", "a:a|d=0.1", "a=0.1")) {
            assertThatThrownBy(
                            () -> new SimulateAnalysis(ModelKinds.MASKED, two.with(DiagnosedFailures.BY_CAUSE, masking))
                                    .run(Optional.empty(), Execution.SERIAL),
                            masking)
                    .isInstanceOf(InputException.class);
        }
    }
}
