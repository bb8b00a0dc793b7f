package org.unmask.kind.covariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.unmask.kind.covariate.CovariateRuns.findings;
import static org.unmask.kind.covariate.CovariateRuns.fit;
import static org.unmask.kind.covariate.CovariateRuns.lives;
import static org.unmask.kind.covariate.CovariateRuns.term;
import static org.unmask.testing.Tables.parameter;
import static org.unmask.testing.Tables.summary;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.Tables;

/** Covariates and fixed values that the data cannot support, and data that break the model's assumptions. */
class CovariateFaultsTest {
    /** Only the hot units fail. The load is twice the speed, and the torque nearly so. */
    private static final String TABLE = IntStream.range(0, 24)
            .mapToObj(i -> "%d,%s,%d,%d,%s,%d,%s,X,55"
                    .formatted(
                            100 + 37 * i % 90,
                            i % 2 == 0 ? "failed" : "survived",
                            1 + i % 5,
                            2 + 2 * (i % 5),
                            2 + 2 * (i % 5) + i % 7 / 20.0,
                            i % 2 == 0 ? 90 : 60,
                            i % 4 == 1 ? "C" : i % 3 == 0 ? "A" : "B"))
            .collect(Collectors.joining("\n", "time,status,speed,load,torque,heat,plant,line,celsius\n", "\n"));

    private static Result run(String options) {
        return fit(ModelKinds.MASKED, Tables.of(TABLE), options + " --interval=wald");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--covariate=humidity|\"humidity\"",
                "--covariate=speed:cubic|one of auto, linear, log, arrhenius, category",
                "--covariate=speed --covariate=speed:log|chosen twice",
                "--covariate=plant:log|column \"plant\"",
                "--covariate=speed --covariate=plant --covariate=load|\"speed\" and \"load\" are collinear",
                "--covariate=heat|All failures are at heat 90, the greatest",
                "--covariate=celsius:arrhenius --use=celsius=40|\"celsius\" is constant",
                "--covariate=speed --use=load=2|gives no value to a covariate",
                "--use=speed=2|gives no value to a covariate",
                "--covariate=speed --use=speed=fast|must be a number",
                "--covariate=speed:log --use=speed=0|must be above 0",
                "--covariate=plant --use=plant=D|among \"A\", \"B\" and \"C\"",
                "--covariate=plant --use=plant=C|no failures at the use condition plant \"C\"",
                "--fix=shape|written like shape=2",
                "--fix=shape=-1|must be a positive number",
                "--fix=shape=1 --fix=Shape=2|fixed twice",
                "--fix=sigma=1|\"sigma\" is fixed, but the model has no such parameter",
                "--fix=pump.shape=1|fixed for \"pump\", which is not among",
                "--fix=effect[speed]=1|\"effect[speed]\" is fixed, but",
                "--fix=shape=2 --fix=scale=200 --method=bayes|Every parameter is fixed"
            })
    void isRefusedInWords(String options, String message) {
        assertThatThrownBy(() -> run(options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--covariate=line|\"line\" is constant",
                "--covariate=speed --covariate=torque|\"speed\" and \"torque\" are nearly collinear",
                "--covariate=plant|no failures at the level \"C\"",
                "--covariate=speed --use=speed=8|speed 8 lies far outside the data (1 to 5)",
                "--fix=shape=0.3|The data speak against the fixed shape=0.3"
            })
    void isWarnedOf(String options, String warning) {
        assertThat(run(options).warnings()).anyMatch(text -> text.contains(warning));
    }

    private static Table beside(String name) {
        return Tables.read(Path.of("test/org/unmask/kind/covariate", name));
    }

    @Test
    void aComponentThatMaskingByCauseLeavesOpenHasNoEffects() {
        Result result = fit(
                ModelKinds.MASKED, beside("no-teardowns.csv"), "--masking=by-cause --covariate=load --interval=wald");
        assertThat(parameter(result, "a", "shape").get("estimate")).isNull();
        assertThat(parameter(result, "a", "effect[load]").get("estimate")).isNull();
        assertThat(term(result, "effect[load]").get("p_value")).isNull();
        assertThat(findings(result)).noneMatch(text -> text.contains("times as long") || text.contains("clear effect"));
    }

    @Test
    void aTestBesideAStepClaimsNoMoreThanTheLimits() {
        Result result = fit(
                ModelKinds.BATHTUB, beside("wear-out-step.csv"), "--model=no-early --covariate=site --interval=wald");
        var effect = parameter(result, "", "effect[site=b]");
        assertThat(term(result, "effect[site=b]").number("statistic"))
                .isCloseTo(Math.pow(effect.number("estimate") / effect.number("std_error"), 2), within(1e-6));
        assertThat(term(result, "effect[site=b]").number("p_value")).isGreaterThan(0.05);
    }

    @Test
    void effectsThatRestOnANarrowPopulationAreDoubted() {
        String options =
                "--distribution=weibull-mixture --covariate=celsius:arrhenius --covariate=volts:log --interval=wald";
        assertThat(lives("glass-capacitors.csv", options).warnings())
                .anyMatch(text -> text.contains("one narrow population"));
    }

    @Test
    void aConstantCovariateChangesNothing() {
        assertThat(summary(run("--covariate=celsius --covariate=line")).number("aic"))
                .isCloseTo(summary(run("")).number("aic"), within(1e-8));
    }

    @Test
    void aKnownEffectCarriesATestAtOneTemperatureToAnother() {
        Result cooler = run("--covariate=celsius:arrhenius --use=celsius=25 --fix=effect[celsius]=0.7");
        double factor = Math.exp(0.7 * 11604.518 * (1 / 298.15 - 1 / 328.15));
        assertThat(parameter(cooler, "unit", "b10").number("estimate")
                        / parameter(run(""), "unit", "b10").number("estimate"))
                .isCloseTo(factor, within(1e-5 * factor));
        assertThat(findings(cooler)).noneMatch(text -> text.contains("activation energy"));
    }

    @Test
    void everyParameterMayBeFixed() {
        Result result = run("--fix=shape=1 --fix=scale=200");
        double time = IntStream.range(0, 24).map(i -> 100 + 37 * i % 90).sum();
        assertThat(summary(result).number("parameters")).isZero();
        assertThat(summary(result).number("log_likelihood")).isCloseTo(-12 * Math.log(200) - time / 200, within(1e-9));
    }

    @Test
    void aWrongFormIsWarnedOf() {
        String truth = "--component=a=weibull(2,100) --covariate=load:log=1,3,10,30 --effect=load=-1 --systems=120";
        Result wrong = GeneratedFit.of(ModelKinds.MASKED, truth, "--covariate=load --interval=wald")
                .run();
        assertThat(wrong.warnings()).anyMatch(text -> text.contains("do not follow the linear form"));
    }

    @Test
    void unequalShapesAreWarnedOf() {
        String rows = IntStream.range(0, 60)
                .mapToObj(i -> Math.pow(-Math.log((i / 2 + 0.5) / 30), i % 2 == 0 ? 1 : 0.25) + ",failed,P" + i % 2)
                .collect(Collectors.joining("\n", "time,status,plant\n", "\n"));
        Result result = fit(ModelKinds.MASKED, Tables.of(rows), "--covariate=plant --interval=wald");
        assertThat(term(result, "equal shapes").number("p_value")).isLessThan(1e-6);
        assertThat(result.warnings()).anyMatch(text -> text.contains("The shape differs between the levels of plant"));
    }

    @Test
    void theUseConditionChangesNoEffect() {
        Result near = lives("motorettes.csv", "--covariate=celsius:arrhenius");
        Result far = lives("motorettes.csv", "--covariate=celsius:arrhenius --use=celsius=-40");
        for (String column : new String[] {"estimate", "lower", "upper"}) {
            assertThat(parameter(far, "unit", "effect[celsius]").number(column))
                    .isCloseTo(parameter(near, "unit", "effect[celsius]").number(column), within(2e-3));
        }
    }

    @Test
    void thePriorOfAnEffectIsInItsOwnUnit() {
        String options = "--covariate=celsius:arrhenius --use=celsius=130 --method=bayes --draws=500 --chains=2";
        var weak = parameter(lives("motorettes.csv", options), "unit", "effect[celsius]");
        assertThat(weak.number("estimate")).isCloseTo(0.85, within(0.03));

        // A prior far narrower than the likelihood, whose standard deviation is 0.06, is nearly the posterior.
        String prior = " --prior=effect[celsius]=normal(0.8,0.005)";
        var strong = parameter(lives("motorettes.csv", options + prior), "unit", "effect[celsius]");
        assertThat(strong.number("estimate")).isCloseTo(0.8, within(0.002));
        assertThat(strong.number("std_error")).isCloseTo(0.005, within(0.001));
    }
}
