package org.unmask.model.equivalent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.model.equivalent.EquivalentRuns.estimate;
import static org.unmask.model.equivalent.EquivalentRuns.findings;
import static org.unmask.model.equivalent.EquivalentRuns.run;

import org.junit.jupiter.api.Test;
import org.unmask.message.InputException;
import org.unmask.task.Result;
import org.unmask.testing.Tables;

class EquivalentRegressionTest {
    /** At the plants A and B, a fails 4 and 12 times and b 9 and 3 times, in 200 and 300 hours. */
    private static final String PLANTS = "time,status,candidates,count,plant/10,failed,a,4,A/10,failed,b,9,A"
            + "/10,survived,,7,A/10,failed,a,12,B/10,failed,b,3,B/10,survived,,15,B";

    private static final String BY_PLANT = "--covariate=plant --use=plant=A";

    @Test
    void twoLevelsHaveTheirClosedForm() {
        Result result = run(PLANTS, BY_PLANT);
        assertThat(estimate(result, "b", "rate")).isCloseTo(0.045, within(1e-7));
        assertThat(estimate(result, "a", "effect[plant=B]")).isCloseTo(Math.log(0.02 / 0.04), within(1e-5));
        assertThat(estimate(result, "b", "effect[plant=B]")).isCloseTo(Math.log(0.045 / 0.01), within(1e-5));
        assertThat(Tables.parameter(result, "a", "effect[plant=B]").number("std_error"))
                .isCloseTo(Math.sqrt(1.0 / 4 + 1.0 / 12), within(1e-5));
    }

    @Test
    void componentsThatShareARateShareItsEffects() {
        Result result = run(PLANTS, BY_PLANT + " --shared-rates=a|b");
        assertThat(Tables.summary(result).number("parameters")).isEqualTo(2);
        assertThat(estimate(result, "b", "effect[plant=B]"))
                .isCloseTo(Math.log(13 / 200.0 / (15 / 300.0)), within(1e-5));
    }

    @Test
    void aComponentWithoutFailuresGetsALimitAndNoEffect() {
        Result result = run(PLANTS, BY_PLANT + " --components=c");
        assertThat(Tables.parameter(result, "c", "rate").number("upper")).isCloseTo(1.9207 / 500, withinPercentage(1));
        assertThat(Tables.rows(result.table("effects")))
                .noneMatch(row -> row.text("component").equals("c"));
        assertThat(result.warnings()).anyMatch(text -> text.contains("cannot show what the covariates do to \"c\""));
    }

    @Test
    void fixedValuesLeaveTheRestToBeEstimated() {
        Result result = run(PLANTS, BY_PLANT + " --fix=a.effect[plant=B]=0 --fix=b.rate=0.05");
        assertThat(estimate(result, "a", "rate")).isCloseTo(16 / 500.0, within(1e-7));
        assertThat(estimate(result, "b", "effect[plant=B]")).isCloseTo(Math.log(0.05 / 0.01), within(1e-5));
        assertThat(findings(result)).contains("the fixed rate of 0.05");
        assertThatThrownBy(() -> run(PLANTS, "--fix=shape=2"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no such parameter");
    }

    @Test
    void aRateFixedAtZeroLeavesTheMaskedFailuresToTheOther() {
        Result result = run("time,status,candidates,count/10,failed,a|b,6/10,survived,,4", "--fix=a.rate=0");
        assertThat(estimate(result, "a", "rate")).isZero();
        assertThat(estimate(result, "b", "rate")).isCloseTo(0.06, within(1e-8));
    }

    /** With a fixed time on test, the failures of a resample are binomial. */
    @Test
    void theBootstrapHasTheBinomialSpread() {
        Result result = run(
                "time,status,candidates,count/1,failed,a,50/1,survived,,450", "--interval=percentile --components=b");
        assertThat(Tables.parameter(result, "a", "rate").number("std_error"))
                .isCloseTo(Math.sqrt(0.1 * 0.9 / 500), withinPercentage(10));
        assertThat(Tables.parameter(result, "b", "rate").number("upper")).isCloseTo(1.9207 / 500, withinPercentage(1));
    }
}
