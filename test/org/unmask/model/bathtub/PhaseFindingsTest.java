package org.unmask.model.bathtub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.unmask.data.history.HistorySettings;
import org.unmask.execution.Execution;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** Simulated fleets on which a plain reading of the best fit says too much. */
class PhaseFindingsTest {
    private static Result run(String file, Settings settings) {
        return run(Tables.read(Path.of("test/org/unmask/model/bathtub", file)), settings);
    }

    private static Result run(Table table, Settings settings) {
        return new FitAnalysis<>(ModelKinds.BATHTUB, settings).run(table, Execution.SERIAL);
    }

    private static String findings(Result result) {
        return String.join(" ", result.sections().get(0).findings());
    }

    @Test
    void aStepIsCalledAStepAndNeverCausesAllFailures() {
        Result result = run("constant-rate-called-wear-out.csv", Settings.DEFAULTS);
        assertThat(findings(result)).contains("steps up at age 6").doesNotContain("100%", "Wear-out begins");
        assertThat(result.warnings()).anyMatch(text -> text.contains("by chance"));
    }

    /** The true model has 2.74 early failures. */
    @Test
    void anEarlyPhaseThatIsDroppedGetsAnUpperLimit() {
        String findings = findings(run("early-phase-denied.csv", Settings.DEFAULTS));
        Matcher limit = Pattern.compile("No clear evidence of early failures: a system has at most ([\\d.]+)")
                .matcher(findings);
        assertThat(limit.find()).isTrue();
        assertThat(Double.parseDouble(limit.group(1))).isBetween(2.74, 60.0);
        assertThat(findings).doesNotContain("no burn-in");
    }

    @Test
    void earlyFailuresThatChanceInflatedAreNotCalledReliable() {
        Result result = run("early-failures-overstated.csv", Settings.DEFAULTS);
        Cells count = Tables.parameter(result, "", "early_failures");
        assertThat(2.74).isBetween(count.number("lower"), count.number("upper"));
        assertThat(findings(result)).contains("only loosely");
        assertThat(result.warnings()).noneMatch(text -> text.contains("reliable"));
    }

    @Test
    void aMissionAfterAFittedStepAllowsForASteadyRise() {
        Settings mission =
                Settings.DEFAULTS.with(BathtubSettings.MISSION_AGE, "110").with(BathtubSettings.MISSION_LENGTH, "4");
        Result result = run("mission-too-optimistic.csv", mission);
        Cells row = Tables.rows(result.table("mission")).get(0);
        assertThat(0.247).isBetween(row.number("lower"), row.number("upper"));
        assertThat(findings(result)).contains("also allow a steady rise");
    }

    @Test
    void aGivenStartOfWearOutIsNoEvidenceOfIt() {
        Settings given = Settings.DEFAULTS.with(BathtubSettings.GAMMA1, "70");
        String failures = DoubleStream.of(10, 25, 40, 55, 65, 75, 83, 90, 96)
                .mapToObj(age -> "a," + age + ",failure\n")
                .collect(Collectors.joining());
        Result result = run(Tables.of("system,time,event\n" + failures + "a,100,end"), given);
        assertThat(Tables.parameter(result, "", "eta2").number("estimate")).isPositive();
        assertThat(findings(result)).contains("No clear evidence of wear-out: at age 100 the failure rate is at most");
    }

    /** The shape is that of Crow's likelihood for grouped data, by SciPy. */
    @Test
    void countsByPeriodGiveCrowsEstimate() {
        Settings powerLaw =
                Settings.DEFAULTS.with(BathtubSettings.MODEL, "power-law").with(HistorySettings.END, "1000");
        Result result = run("growth-intervals.csv", powerLaw);
        assertThat(Tables.parameter(result, "", "shape").number("estimate")).isCloseTo(0.6495, within(1e-4));
        assertThat(Tables.summary(result).number("failures")).isEqualTo(55);
    }

    @Test
    void onePeriodShowsNoTrend() {
        Settings powerLaw =
                Settings.DEFAULTS.with(BathtubSettings.MODEL, "power-law").with(HistorySettings.END, "9");
        Result result = run(Tables.of("system,since,time,count\na,0,9,14\nb,0,9,11"), powerLaw);
        assertThat(Tables.parameter(result, "", "shape").get("estimate")).isNull();
        assertThat(findings(result)).contains("cannot show");
    }

    @Test
    void theTimeBetweenTwoWindowsDoesNotCount() {
        Table table = Tables.of("system,time,entry,end\nA,40,0,100\nA,320,300,350\nA,330,300,350");
        Result result = run(table, Settings.DEFAULTS.with(BathtubSettings.MODEL, "constant"));
        assertThat(Tables.parameter(result, "", "eta0").number("estimate")).isCloseTo(50, within(1e-4));
    }
}
