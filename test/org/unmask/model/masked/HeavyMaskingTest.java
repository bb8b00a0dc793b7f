package org.unmask.model.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.life.Families;
import org.unmask.model.ModelKinds;
import org.unmask.model.masked.estimation.EffectiveFailures;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class HeavyMaskingTest {
    private static Table table(int known, int masked) {
        return MaskedRuns.rows("1,failed,a,%d 2,failed,b,%d 3,failed,a|b,%d".formatted(known, 2 * known, masked));
    }

    private static List<String> warnings(Table table, IntervalMethod interval) {
        return MaskedRuns.run(table, MaskedRuns.with(Families.EXPONENTIAL, interval)).warnings().stream()
                .filter(text -> text.contains("evidence"))
                .toList();
    }

    /** With n failures of known cause, the standard error of an exponential rate is the rate over the root of n. */
    @Test
    void effectiveFailuresGiveTheErrorOfAnExponentialRate() {
        Settings settings = MaskedRuns.with(Families.EXPONENTIAL, IntervalMethod.WALD);
        Result result = MaskedRuns.run(table(4, 60), settings);
        var data = Fits.read(ModelKinds.MASKED, settings, table(4, 60)).data();
        Cells rate = Tables.parameter(result, "a", "rate");
        assertThat(EffectiveFailures.of(data, new double[] {24, 48})[0])
                .isCloseTo(Math.pow(rate.number("estimate") / rate.number("std_error"), 2), within(1e-4));
    }

    @Test
    void heavyMaskingIsWarnedOfUnderTheDefault() {
        assertThat(warnings(table(2, 90), IntervalMethod.PROFILE))
                .singleElement()
                .asString()
                .startsWith("Masking leaves little evidence on \"a\":");
        assertThat(warnings(table(6, 90), IntervalMethod.PROFILE)).isEmpty();
    }

    @Test
    void otherLimitsAreWarnedOfSooner() {
        assertThat(warnings(table(6, 90), IntervalMethod.WALD))
                .anyMatch(text -> text.contains(FitSettings.INTERVAL.option("profile")));
        assertThat(warnings(table(40, 90), IntervalMethod.WALD)).isEmpty();
    }
}
