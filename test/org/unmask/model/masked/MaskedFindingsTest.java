package org.unmask.model.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.unmask.result.Section;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.testing.Tables;

class MaskedFindingsTest {
    private static Section words(Table table) {
        return MaskedRuns.run(table, Settings.DEFAULTS).sections().get(0);
    }

    @Test
    void givesTheMeanLifeWithinTheData() {
        assertThat(words(MaskedRuns.rows("3,F 5,F 6,F 8,F 9,F 12,F")).findings().get(0))
                .startsWith("By the fit, one system in ten fails by age")
                .contains("the mean life is");
    }

    @Test
    void givesNoMeanLifeFarBeyondTheData() {
        assertThat(words(MaskedRuns.rows("1,F 5,F 20,F 40,F 60,F 90,F 100,S,,34"))
                        .findings()
                        .get(0))
                .contains("one system in ten fails by age", "by age 100, where the data end", "too early")
                .doesNotContain("mean life is");
    }

    @Test
    void givesTheShareFailedWhenEvenATenthLiesFarBeyond() {
        Section circuits = words(Tables.dataSet("ic-lfp1370.csv"));

        assertThat(circuits.findings().get(0)).startsWith("By the fit, 0.674%").doesNotContain("in ten");
        assertThat(circuits.warnings()).anyMatch(text -> text.contains("does not fit the data"));
        assertThat(circuits.findings()).noneMatch(text -> text.contains("mean life is"));
    }

    /** SciPy finds -138.90 where "2" has the shape 20.7, on the way to a spike at the last failure. */
    @Test
    void doesNotClaimThatAComponentWithoutHazardCausedNothing() {
        Result result = MaskedRuns.run(MaskedRuns.file("beaten-weibull.csv"), Settings.DEFAULTS);

        assertThat(Tables.summary(result).number("log_likelihood")).isCloseTo(-138.90, within(0.11));
        assertThat(result.warnings()).anyMatch(text -> text.contains("may still have caused some"));
    }
}
