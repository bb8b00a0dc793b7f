package org.unmask.model.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.model.masked.MaskedRuns.estimate;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.data.life.LifeSettings;
import org.unmask.inference.FixedValues;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.life.FamilySettings;
import org.unmask.message.InputException;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.testing.Tables;

class FixedParametersTest {
    private static final double THREE = -Math.log(0.05);

    private static Settings fixing(String values) {
        return Settings.DEFAULTS.with(FixedValues.FIX, values.replace(' ', '\n'));
    }

    private static Result fit(String rows, String values) {
        return MaskedRuns.run(MaskedRuns.rows(rows), fixing(values));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 2, 40})
    void aFixedShapeGivesWeibayes(double shape) {
        Result result = fit("3,F 8,F 10,S,,5", "shape=" + shape);

        double exposure = Math.pow(3, shape) + Math.pow(8, shape) + 5 * Math.pow(10, shape);
        assertThat(estimate(result, "unit", "scale"))
                .isCloseTo(Math.pow(exposure / 2, 1 / shape), withinPercentage(1e-5));
        assertThat(Tables.summary(result).number("parameters")).isEqualTo(1);
        assertThat(result.sections().get(0).findings()).noneMatch(text -> text.contains("Weibull shape"));
    }

    @Test
    void oneFailureAtTheEndIsEnough() {
        assertThat(estimate(fit("10,F 10,S,,3", "shape=2"), "unit", "scale")).isCloseTo(20, withinPercentage(1e-5));
    }

    @Test
    void withNoFailuresItGivesTheWeibayesLimit() {
        Result result = MaskedRuns.run(MaskedRuns.file("no-failures.csv"), fixing("shape=2"));

        assertThat(Tables.parameter(result, "unit", "scale").number("lower"))
                .isCloseTo(Math.sqrt((12 * 1e6 + 8 * 2.25e6) / THREE), withinPercentage(1e-6));
    }

    @Test
    void aKnownEffectCarriesATestWithoutFailuresToTheUseCondition() {
        Settings settings = fixing("effect[celsius]=0.7")
                .with(FamilySettings.DISTRIBUTION, "exponential")
                .with(CovariateSettings.COVARIATE, "celsius:arrhenius")
                .with(CovariateSettings.USE, "celsius=55");
        Result result = MaskedRuns.run(Tables.of("time,status,celsius,count\n1000,survived,125,77"), settings);

        double acceleration = Math.exp(0.7 * 11604.518 * (1 / 328.15 - 1 / 398.15));
        assertThat(Tables.parameter(result, "unit", "mttf").number("lower"))
                .isCloseTo(77_000 * acceleration / THREE, withinPercentage(1e-6));
    }

    @Test
    void aComponentThatNeverFailedGetsItsOwnWeibayesLimit() {
        Settings settings = fixing("b.shape=3").with(LifeSettings.COMPONENTS, "a,b");
        Result result = MaskedRuns.run(MaskedRuns.rows("2,F,a 3,F,a 7,F,a 10,S,,5"), settings);

        assertThat(Tables.parameter(result, "b", "scale").number("lower"))
                .isCloseTo(Math.cbrt((8 + 27 + 343 + 5000) / THREE), withinPercentage(0.01));
    }

    @Test
    void aKnownLifeSeparatesComponentsThatAreAlwaysSuspectedTogether() {
        Settings settings = fixing("a.rate=0.01").with(FamilySettings.DISTRIBUTION, "exponential");
        Result result = MaskedRuns.run(MaskedRuns.rows("10,F,a|b,4 10,S,,6"), settings);

        assertThat(estimate(result, "b", "rate")).isCloseTo(0.03, withinPercentage(1e-5));
    }

    @Test
    void aKnownLifeStaysInTheModelThoughNoFailureNamesIt() {
        Settings settings = fixing("b.rate=0.01")
                .with(FamilySettings.DISTRIBUTION, "exponential")
                .with(LifeSettings.COMPONENTS, "a,b");
        Result result = MaskedRuns.run(MaskedRuns.rows("10,F,a,4 10,S,,6"), settings);

        assertThat(estimate(result, "(system)", "mttf")).isCloseTo(20, withinPercentage(1e-5));
        assertThat(result.warnings()).noneMatch(text -> text.contains("Fewer than three"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sigma=1", "valve.shape=2", "shape=-1", "masking[a|b]=0.5", "effect[load]=1"})
    void refusesAValueThatTheModelCannotHold(String value) {
        assertThatThrownBy(() -> fit("3,F,a 5,F,b 8,F,a|b 10,S", value)).isInstanceOf(InputException.class);
    }
}
