package org.unmask.model.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.unmask.model.masked.MaskedRuns.estimate;
import static org.unmask.model.masked.MaskedRuns.rows;
import static org.unmask.model.masked.MaskedRuns.run;
import static org.unmask.model.masked.MaskedRuns.with;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.data.life.LifeSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.life.Families;
import org.unmask.message.InputException;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** Data at the edge of what can be estimated. */
class HardDataTest {
    private static Result fit(String rows) {
        return run(rows(rows), Settings.DEFAULTS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "5,F,a 10,S,,20",
                "5,F,a,3 5,F,b,2 9,S,,3",
                "1,F,a 2,F,a 7,F,a 10,S,,1000000",
                "1e-7,F,a 3e-7,F,a|b 2e-7,F,b 5e-7,S",
                "1000000001,F,a 1000200000,F,a|b 1000500000,F,b 999700000,F,a 999900000,F,b 1000400000,2,a,1,1",
                "1e-7,2,a,2,0 1e3,2,a|b,3,1e-5 1e9,2,b,4,1e-2 1e5,S,,2 10,2,a,2,1",
                "1,F,a|b 2,F,a|b 4,F 5,S,,2"
            })
    void givesAFiniteAnswerWithLimitsBetweenZeroAndOne(String rows) {
        Result result = fit(rows);
        List<Cells> system = Tables.rows(result.table("reliability")).stream()
                .filter(row -> row.text("component").equals("(system)"))
                .toList();

        assertThat(Tables.summary(result).get("converged")).isEqualTo(true);
        assertThat(estimate(result, "(system)", "b10")).isPositive();
        assertThat(system)
                .hasSize(101)
                .allSatisfy(row -> assertThat(
                                new double[] {0, row.number("lower"), row.number("reliability"), row.number("upper"), 1
                                })
                        .isSorted());
        assertThat(result.sections().get(0).figures().stream().map(Supplier::get))
                .doesNotContainNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            5,S,,10           > There are no failures among the 10 systems
            5,F,a             > The only failure is at one age
            5,F,a,3 5,F,b 2,S > All failures are at one age
            9,2,a,3,5 9,S,,20 > All failures were found at the last inspection
            3,F,a 0,F,a 4,S   > Row 2, column "time": a failure at age 0
            """)
    void namesTheCauseWhenThereIsNoAnswer(String rows, String message) {
        assertThatThrownBy(() -> fit(rows)).isInstanceOf(InputException.class).hasMessageStartingWith(message);
    }

    @Test
    void anExponentialLifeNeedsNoSpreadAndAllowsAgeZero() {
        Settings exponential = with(Families.EXPONENTIAL, IntervalMethod.PROFILE);

        assertThat(estimate(run(rows("5,F,a"), exponential), "a", "rate")).isCloseTo(0.2, within(1e-10));
        assertThat(estimate(run(rows("0,F,a 8,S"), exponential), "a", "rate")).isCloseTo(0.125, within(1e-10));
        assertThatThrownBy(() -> run(rows("0,F,a"), exponential)).hasMessageContaining("any length of time");
    }

    @Test
    void joinsComponentsThatAreOnlySuspectedTogether() {
        Result result = fit("1,F,a|b 2,F,c 3,F,a|b|c 4,F,a|b 6,F,c 7,S");
        Result renamed = fit("1,F,x 2,F,c 3,F,x|c 4,F,x 6,F,c 7,S");

        assertThat(result.warnings()).anyMatch(w -> w.startsWith("\"a\" and \"b\" are only ever suspected together"));
        assertThat(estimate(result, "a", "shape")).isNaN();
        assertThat(estimate(result, "a|b", "shape")).isCloseTo(estimate(renamed, "x", "shape"), within(1e-8));
        assertThat(estimate(result, "c", "scale")).isCloseTo(estimate(renamed, "c", "scale"), within(1e-8));
    }

    @Test
    void leavesRatesEmptyWhenOnlyTheirSumsAreKnown() {
        Result result = run(
                rows("1,F,a|b 2,F,c|d 3,F,a|c 4,F,b|d 5,F,e 5,S"), with(Families.EXPONENTIAL, IntervalMethod.PROFILE));

        assertThat(estimate(result, "a", "rate")).isNaN();
        assertThat(estimate(result, "e", "rate")).isCloseTo(1 / 20.0, within(1e-9));
        assertThat(estimate(result, "(system)", "mttf")).isCloseTo(4, within(1e-7));
        assertThat(result.warnings()).anyMatch(warning -> warning.matches("Not identified.*rate of a.*"));
    }

    @Test
    void namesAComponentThatNeverFailedAndLimitsItsShare() {

        Result result = run(
                rows("1,F,a 2,F,a 4,F,a 5,S"),
                with(Families.EXPONENTIAL, IntervalMethod.PROFILE).with(LifeSettings.COMPONENTS, "fan"));

        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("No failure names \"fan\""));
        assertThat(estimate(result, "a", "rate")).isCloseTo(3 / 12.0, within(1e-10));
        // With no failure in 12 units of time, the exact Poisson limit for the rate is -log(0.05) / 12.
        assertThat(Tables.parameter(result, "fan", "rate").number("upper"))
                .isCloseTo(-Math.log(0.05) / 12, within(1e-5));
        assertThat(Tables.parameter(result, "fan", "mttf").number("lower"))
                .isCloseTo(-12 / Math.log(0.05), within(1e-3));
    }

    @Test
    void namesAComponentWhoseHazardGoesToZero() {
        Result result = run(rows("1,F,a 2,F,a|b 3,F,a 4,S"), with(Families.EXPONENTIAL, IntervalMethod.PROFILE));

        assertThat(result.warnings()).anyMatch(warning -> warning.contains("puts no failure down to \"b\""));
        assertThat(estimate(result, "a", "rate")).isCloseTo(0.3, within(1e-9));
        assertThat(estimate(result, "b", "rate")).isZero();
        // Being a suspect once leaves it more room than the limit of 0.3 for one that never was.
        assertThat(Tables.parameter(result, "b", "rate").number("upper")).isBetween(0.31, 0.6);
    }

    @Test
    void namesAComponentThatWouldBecomeASpike() {
        Result result = fit("1,F,a 2,F,a 4,F,a 5,F,b");

        assertThat(result.warnings()).anyMatch(warning -> warning.contains("end of the data point to \"b\""));
        assertThat(estimate(result, "b", "shape")).isNaN();
        assertThat(estimate(result, "a", "shape"))
                .isCloseTo(estimate(fit("1,F,a 2,F,a 4,F,a 5,S"), "a", "shape"), within(1e-8));
    }

    @Test
    void oneInspectionGivesTheReliabilityAtItsAgeAlone() {
        Result result = fit("10,2,a,8 10,S,,32");
        List<Cells> curve = Tables.rows(result.table("reliability"));

        assertThat(estimate(result, "a", "shape")).isNaN();
        assertThat(curve.get(50).number("reliability")).isNaN();
        assertThat(curve.get(100).number("reliability")).isCloseTo(0.8, within(1e-9));
    }

    @Test
    void reportsBootstrapReplicatesThatFail() {
        Result result = run(
                rows("5,F,a 7,F,a 10,S,,20"),
                with(Families.WEIBULL, IntervalMethod.BCA).with(FitSettings.REPLICATES, "100"));

        assertThat(result.warnings()).anyMatch(w -> w.matches("\\d+ of 100 bootstrap replicates gave no fit.*"));
    }
}
