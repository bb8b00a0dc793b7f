package org.unmask.model.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.inference.Fit;
import org.unmask.inference.Model;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.testing.Fits;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class MaskedRegressionTest {
    private static final Settings COVARIATES = Settings.DEFAULTS
            .with(CovariateSettings.COVARIATE, "load:log\nplant")
            .with(CovariateSettings.USE, "load=1\nplant=A")
            .with(FitSettings.INTERVAL, "wald");

    private static final String TWO_PLANTS = "--component=pump=weibull(1.5,900) --component=seal=weibull(2.5,700)"
            + " --covariate=plant=A,B --effect=seal.plant=B=-0.5 --systems=200 --end=800 --teardowns=0.3 --seed=1";

    private static Result inspected(Settings settings) {
        return MaskedRuns.run(MaskedRuns.file("inspected-regression.csv"), settings);
    }

    /** From references/masked-regression.R. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            weibull, -0.759296488, 0.202291481, -0.380406735, 0.150307216, -280.918575
            lognormal, -0.706317147, 0.224899521, -0.396813904, 0.173162885, -283.784513
            loglogistic, -0.768096435, 0.218516901, -0.424682248, 0.171229384, -283.257623
            exponential, -1.06587469, 0.359498274, -0.514181026, 0.272653801, -291.377836
            """)
    void inspectedUnitsAgreeWithSurvreg(
            String family, double load, double loadError, double plant, double plantError, double logLikelihood) {
        Result result = inspected(COVARIATES.with(FamilySettings.DISTRIBUTION, family));

        Cells ofLoad = Tables.parameter(result, "unit", "effect[load]");
        Cells ofPlant = Tables.parameter(result, "unit", "effect[plant=B]");
        assertThat(new double[] {
                    ofLoad.number("estimate"),
                    ofLoad.number("std_error"),
                    ofPlant.number("estimate"),
                    ofPlant.number("std_error"),
                    Tables.summary(result).number("log_likelihood")
                })
                .containsExactly(new double[] {load, loadError, plant, plantError, logLikelihood}, within(1e-6));
    }

    @Test
    void theBootstrapAndThePosteriorAgreeWithTheLikelihood() {
        Settings bootstrap = COVARIATES.with(FitSettings.INTERVAL, "percentile").with(FitSettings.REPLICATES, "200");
        Settings bayes = Fits.bayes(COVARIATES, new BayesSettings.Sampling(2, 500, 300, 1), List.of());
        for (Settings settings : List.of(bootstrap, bayes)) {
            Cells effect = Tables.parameter(inspected(settings), "unit", "effect[load]");
            assertThat(effect.number("estimate")).isCloseTo(-0.759, within(0.06));
            assertThat(effect.number("std_error")).isCloseTo(0.202, withinPercentage(25));
        }
    }

    /** With known causes, the likelihood is a product over the components. */
    @Test
    void eachComponentHasTheEffectsOfItsOwnFit() {
        GeneratedFit both = GeneratedFit.of(ModelKinds.MASKED, TWO_PLANTS, "--covariate=plant --interval=wald");
        List<Cells> sealAlone = both.rows().stream()
                .map(row -> new Cells(Map.of(
                        "time", row.get("time"),
                        "plant", row.get("plant"),
                        "status", row.text("candidates").equals("seal") ? "failed" : "survived")))
                .toList();

        assertThat(MaskedRuns.estimate(both.run(), "seal", "effect[plant=B]"))
                .isCloseTo(
                        MaskedRuns.estimate(both.withRows(sealAlone).run(), "unit", "effect[plant=B]"), within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"independent", "by-cause"})
    void theSameDataSaidDifferentlyGiveTheSameFit(String masking) {
        GeneratedFit fit = GeneratedFit.of(
                        ModelKinds.MASKED, TWO_PLANTS + " --masking=0.4", "--covariate=plant --masking=" + masking)
                .rounded(20);
        List<Cells> shuffled = new ArrayList<>(fit.rows());
        Collections.shuffle(shuffled, new Random(1));
        Fit<?> expected = fit.maximum();

        assertThat(fit.withRows(shuffled).maximum().model()).isEqualTo(expected.model());
        assertThat(fit.counted().maximum().model()).isEqualTo(expected.model());
        assertThat(fit.relabelled(Map.of("pump", "valve")).maximum().logLikelihood())
                .isCloseTo(expected.logLikelihood(), within(1e-7));
        assertThat(((Model) fit.rescaled(3600).maximum().model()).effects().values())
                .containsExactly(((Model) expected.model()).effects().values(), within(1e-6));
    }

    @Test
    void aComponentThatNeverFailsAtALevelGetsALowerLimitThere() {
        String rows = "3,F,a,A 5,F,a,A 8,F,a,A 9,F,a,A 2,F,b,A 6,F,b,A 7,F,b,A 10,S,,A 4,F,b,B 6,F,b,B 9,F,b,B 10,S,,B";
        Result result = MaskedRuns.run(
                Tables.of("time,status,candidates,plant\n" + rows.replace(' ', '\n')),
                Settings.DEFAULTS.with(CovariateSettings.COVARIATE, "plant"));

        Cells effect = Tables.parameter(result, "a", "effect[plant=B]");
        assertThat(effect.number("lower")).isFinite();
        assertThat(effect.number("upper")).isNaN();
        assertThat(Tables.parameter(result, "a", "scale").number("upper")).isFinite();
    }
}
