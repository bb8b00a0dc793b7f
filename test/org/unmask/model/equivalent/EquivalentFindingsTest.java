package org.unmask.model.equivalent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.unmask.model.equivalent.EquivalentRuns.estimate;
import static org.unmask.model.equivalent.EquivalentRuns.file;
import static org.unmask.model.equivalent.EquivalentRuns.findings;
import static org.unmask.model.equivalent.EquivalentRuns.run;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unmask.message.InputException;
import org.unmask.task.Result;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class EquivalentFindingsTest {
    private static final String HEADER = "structure,components,time,status,candidates,count/";

    @Test
    void noLeaderIsNamedWhereEveryNamingFitsAlike() {
        Result result = run(file("equivalent/parallel-unnamed.csv"), "--structure=parallel --components=a,b,c");
        assertThat(findings(result)).doesNotContain("most often").contains("do not show which component");
        assertThat(Stream.of("a", "b", "c")
                        .map(name -> Tables.parameter(result, name, "rate").number("lower"))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void twoSharedRatesThatCouldChangePlacesHaveNoLeaderEither() {
        Result result =
                run(HEADER + "3-of-4,a|b|c|d,1,failed,,9/3-of-4,a|b|c|d,4,failed,,5", "--shared-rates=a|b=x,c|d=y");
        assertThat(findings(result)).doesNotContain("most often");
        assertThat(result.warnings()).anyMatch(text -> text.startsWith("No record tells"));
    }

    @Test
    void aLeaderAboveTheSumOfTwinsIsStillNamed() {
        Result result = run(HEADER + "series,a|b|c,1,failed,c,60/series,a|b|c,1,failed,a|b,5", "");
        assertThat(findings(result))
                .contains("\"c\" fails most often", "Next are \"a\" and \"b\" together")
                .doesNotContain("not certain");
    }

    @Test
    void aLeaderWhoseLimitsOverlapIsHedged() {
        assertThat(findings(run(file("equivalent/wrong-leader.csv"), ""))).contains("the order is not certain");
    }

    @Test
    void aCertainLeaderThatTheMaskingCouldOverturnIsWarnedOf() {
        Result result = run(file("masked/dependent-masking.csv"), "");
        assertThat(result.warnings()).anyMatch(text -> text.contains("leads rests on the assumption"));
        assertThat(Tables.rows(result.table("cause_ranges")))
                .extracting(row -> row.number("at_least") + " to " + row.number("at_most"))
                .containsExactly("53.0 to 104.0", "21.0 to 72.0");
    }

    /** The other has had more failures, but in a hundred times as much time. */
    @Test
    void theRangesAreComparedAsRates() {
        Result result = run(HEADER + "series,a|b,1,failed,a,30/series,a|b,1,failed,a|b,5/series,b,100,failed,b,40", "");
        assertThat(findings(result)).contains("\"a\" fails most often").doesNotContain("the order");
    }

    @Test
    void aMeanLifeFarBeyondTheDataStaysInTheTable() {
        Result result =
                run(HEADER + "series,a|b,5,failed,a,9/series,a|b,5,failed,b,3/series,a|b,10,survived,,5000", "");
        assertThat(findings(result))
                .doesNotContain("mean life of", "mean life is")
                .contains("By the fit, ", "where the data end");
        assertThat(estimate(result, "a", "mttf")).isCloseTo(50_060 / 9.0, within(1e-3));
    }

    @Test
    void withoutFailuresEachRateHasItsOneSidedLimit() {
        Result result = run(HEADER + "series,a|b,100,survived,,10/series,a,200,survived,,10", "");
        assertThat(Tables.parameter(result, "a", "rate").number("upper"))
                .isCloseTo(-Math.log(0.05) / 3000, within(1e-10));
        assertThat(Tables.parameter(result, "b", "rate").number("upper"))
                .isCloseTo(-Math.log(0.05) / 1000, within(1e-10));
        assertThat(Tables.parameter(result, "(system)", "mttf").number("lower"))
                .isCloseTo(1000 / -Math.log(0.05), within(1e-5));
    }

    /** Twenty pairs all last with the probability (1 - F^2)^20. */
    @Test
    void sparesWithoutFailuresHaveALimitOnlyIfTheyShareTheirRate() {
        String pairs = HEADER + "parallel,a|b,100,survived,,20";
        double rate = -Math.log1p(-Math.sqrt(1 - Math.pow(0.05, 1 / 20.0))) / 100;
        assertThat(Tables.parameter(run(pairs, "--shared-rates=a|b"), "a", "rate")
                        .number("upper"))
                .isCloseTo(rate, within(1e-10));
        assertThatThrownBy(() -> run(pairs, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("may have failed unnoticed");
    }

    @Test
    void aTeardownCountsAsTheOnlyCandidate() {
        String rows = "structure,components,time,status,candidates,cause/series,a|b,1,failed,%s"
                + "/parallel,a|b,3,failed,%s/series,a|b,2,failed,a|b,/series,a|b,4,failed,b,";
        Result tornDown = run(rows.formatted("a|b,a", ",b"), "");
        Result named = run(rows.formatted("a,", "b,"), "");
        assertThat(Tables.summary(tornDown).number("log_likelihood"))
                .isCloseTo(Tables.summary(named).number("log_likelihood"), within(1e-10));
        assertThat(estimate(tornDown, "a", "rate")).isCloseTo(estimate(named, "a", "rate"), within(1e-7));
    }

    @Test
    void theSystemsEquivalentsAddUpToTheComponents() {
        Result result = run(Tables.dataSet("tan-2007.csv"), "");
        List<Cells> bySystem = Tables.rows(result.table("system_equivalents"));
        assertThat(bySystem.stream().map(row -> row.text("system")).distinct()).hasSize(50);
        for (Cells total : Tables.rows(result.table("equivalents"))) {
            for (String column : List.of("equivalent_failures", "equivalent_time")) {
                double sum = bySystem.stream()
                        .filter(row -> row.text("component").equals(total.text("component")))
                        .mapToDouble(row -> row.number("count") * row.number(column))
                        .sum();
                assertThat(sum).isCloseTo(total.number(column), within(1e-9));
            }
        }
        // Tan's eqs. 6 and 7, for a series system of 1 and 3 that failed at 1.185.
        double share = estimate(result, "1", "rate") / (estimate(result, "1", "rate") + estimate(result, "3", "rate"));
        assertThat(bySystem.get(0).number("equivalent_failures")).isCloseTo(share, within(1e-12));
        assertThat(bySystem.get(0).number("equivalent_time")).isEqualTo(1.185);
        assertThat(Tables.rows(
                        run(Tables.dataSet("tan-2007.csv"), "--most-listed=49").table("system_equivalents")))
                .isEmpty();
    }
}
