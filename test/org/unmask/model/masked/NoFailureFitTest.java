package org.unmask.model.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.unmask.data.life.LifeSettings;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.life.Families;
import org.unmask.message.InputException;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class NoFailureFitTest {
    private static final Settings EXPONENTIAL = MaskedRuns.with(Families.EXPONENTIAL, IntervalMethod.PROFILE);

    /** 24,000 hours in all. */
    private static final Table SURVIVORS = MaskedRuns.file("no-failures.csv");

    @Test
    void givesTheExactOneSidedLimit() {
        Result result = MaskedRuns.run(SURVIVORS, EXPONENTIAL.with(FitSettings.AGES, "1000"));

        Cells mean = Tables.parameter(result, "unit", "mttf");
        assertThat(mean.number("lower")).isCloseTo(24_000 / -Math.log(0.05), within(1e-3));
        assertThat(mean.number("estimate")).isNaN();
        assertThat(mean.number("upper")).isNaN();
        Cells lasting = Tables.rows(result.table("reliability")).get(0);
        assertThat(lasting.number("reliability")).isEqualTo(1);
        assertThat(lasting.number("lower")).isCloseTo(Math.pow(0.05, 1 / 24.0), within(1e-9));
        assertThat(result.models().get(0).warnings()).anyMatch(text -> text.contains("upper limit"));
        assertThat(result.sections().get(0).figures().get(0).get()).isNotNull();
    }

    @Test
    void countsOnlyTheTimeObserved() {
        Table late = Tables.of("time,status,entry,count\n1000,survived,400,10");
        Result result = MaskedRuns.run(late, EXPONENTIAL.with(FitSettings.CONFIDENCE, "0.9"));

        assertThat(Tables.parameter(result, "unit", "rate").number("upper"))
                .isCloseTo(-Math.log(0.1) / 6000, within(1e-12));
    }

    @Test
    void eachComponentAndTheSystemGetTheWholeLimit() {
        Result result = MaskedRuns.run(SURVIVORS, EXPONENTIAL.with(LifeSettings.COMPONENTS, "a,b"));

        for (String component : List.of("a", "b", "(system)")) {
            assertThat(Tables.parameter(result, component, "mttf").number("lower"))
                    .isCloseTo(8011.4, within(0.1));
        }
        assertThat(Tables.parameter(result, "a", "cause_probability").number("estimate"))
                .isNaN();
    }

    @Test
    void withAnUnknownShapeItGivesTheBinomialLimit() {
        assertThatThrownBy(() -> MaskedRuns.run(SURVIVORS, Settings.DEFAULTS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least 86.1% of systems last to age 1000");
    }

    @Test
    void refusesABootstrap() {
        assertThatThrownBy(() -> MaskedRuns.run(SURVIVORS, MaskedRuns.with(Families.EXPONENTIAL, IntervalMethod.BCA)))
                .hasMessageContaining("nothing to draw from");
    }

    /** An exponential prior of mean 1/6000 is worth one failure in 6,000 hours. */
    @Test
    void thePosteriorIsTheConjugateOne() {
        var size = new BayesSettings.Sampling(2, 2000, 500, 1);
        Result result =
                MaskedRuns.run(SURVIVORS, Fits.bayes(EXPONENTIAL, size, List.of("rate=gamma(1," + 1 / 6000.0 + ")")));

        assertThat(30_000 * MaskedRuns.estimate(result, "unit", "rate")).isCloseTo(1, within(0.1));
    }
}
