package org.unmask.analysis.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unmask.analysis.fit.Interval;
import org.unmask.analysis.result.Result;
import org.unmask.analysis.table.Table;
import org.unmask.core.Execution;
import org.unmask.core.lifetime.Family;
import org.unmask.core.masked.EffectiveFailures;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class HeavyMaskingTest {
    private static Table table(int known, int masked) {
        return MaskedRuns.rows("1,failed,a,%d 2,failed,b,%d 3,failed,a|b,%d".formatted(known, 2 * known, masked));
    }

    private static List<String> warnings(Table table, Interval interval) {
        return MaskedRuns.run(table, MaskedRuns.with(Family.EXPONENTIAL, interval))
                .warnings();
    }

    /** With n failures of known cause, the standard error of an exponential rate is the rate over the root of n. */
    @Test
    void effectiveFailuresGiveTheErrorOfAnExponentialRate() {
        MaskedSettings settings = MaskedRuns.with(Family.EXPONENTIAL, Interval.WALD);
        Result result = MaskedRuns.run(table(4, 60), settings);
        var data = new MaskedAnalysis(settings)
                .read(table(4, 60), Execution.SERIAL)
                .get(0)
                .data()
                .data();
        Cells rate = Tables.parameter(result, "a", "rate");
        assertThat(EffectiveFailures.of(data, new double[] {24, 48})[0])
                .isCloseTo(Math.pow(rate.number("estimate") / rate.number("std_error"), 2), within(1e-4));
    }

    @Test
    void heavyMaskingIsWarnedOfUnderTheDefault() {
        assertThat(warnings(table(2, 90), Interval.PROFILE))
                .singleElement()
                .asString()
                .startsWith("Masking leaves little evidence on \"a\":");
        assertThat(warnings(table(6, 90), Interval.PROFILE)).isEmpty();
    }

    @Test
    void otherLimitsAreWarnedOfSooner() {
        assertThat(warnings(table(6, 90), Interval.WALD)).anyMatch(text -> text.contains("(--interval profile)"));
        assertThat(warnings(table(40, 90), Interval.WALD)).isEmpty();
    }
}
