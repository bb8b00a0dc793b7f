package org.unmask.kind.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.testing.Tables.parameter;
import static org.unmask.testing.Tables.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.testing.Fits;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** The extended families from table to words. */
class FamilyFindingsTest {
    private static Result fit(String dataSet, String family) {
        Settings settings = Settings.DEFAULTS.with(FamilySettings.DISTRIBUTION, family);
        return Fits.run(ModelKinds.MASKED, settings, Tables.dataSet(dataSet));
    }

    private static GeneratedFit units(String life, String simulation, String fit) {
        return GeneratedFit.of(ModelKinds.MASKED, "--component=part=" + life + " " + simulation, fit);
    }

    private static String distribution(String life) {
        return "--distribution=" + life.substring(0, life.indexOf('('));
    }

    @ParameterizedTest
    @CsvSource({
        "alloy-t7987.csv, weibull3, -363.93598, threshold, 92.99541, 1.948",
        "alloy-t7987.csv, lognormal3, -364.20329, threshold, 72.07274, 13.51",
        "ball-bearings.csv, gengamma, -112.96925, q, 0.3076434, 0.5487",
        "ic-lfp1370.csv, weibull-defective, -293.03289, share, 0.006744451, 0.00127",
        "voltage-bars.csv, weibull-mixture, -274.77096, share, 0.2573947, 0.09509"
    })
    void reproducesPublishedData(
            String dataSet, String family, double logLikelihood, String name, double estimate, double error) {
        Result result = fit(dataSet, family);
        assertThat(summary(result).number("log_likelihood")).isCloseTo(logLikelihood, within(1e-4));
        assertThat(parameter(result, "unit", name).number("estimate")).isCloseTo(estimate, within(1e-3 * error));
        assertThat(parameter(result, "unit", name).number("std_error")).isCloseTo(error, withinPercentage(1));
    }

    @Test
    void theHeadlineOfADefectiveLifeIsItsWeakShare() {
        Result result = fit("ic-lfp1370.csv", "weibull-defective");
        assertThat(result.warnings()).isEmpty();
        assertThat(parameter(result, "unit", "mttf").number("estimate")).isNaN();
        assertThat(result.sections().get(0).findings().get(0)).contains("0.674%", "are weak", "no mean life");
    }

    @Test
    void aThresholdWithoutAnInteriorMaximumIsLeftEmpty() {
        String life = "weibull3(0.6,1,2)";
        Result result = units(life, "--systems=60", "--distribution=weibull3").run();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("no interior maximum"));
        assertThat(parameter(result, "part", "threshold").number("estimate")).isNaN();
        assertThat(summary(result).number("log_likelihood"))
                .isCloseTo(
                        units(life, "--systems=60", "--distribution=weibull")
                                .maximum()
                                .logLikelihood(),
                        within(1e-8));
    }

    @Test
    void reliabilityIsNeitherCertainBeforeAThresholdNorUnknownAfterIt() {
        Result result = units("weibull3(2.5,1,1)", "--systems=150", "--distribution=weibull3")
                .run();
        Cells threshold = parameter(result, "part", "threshold");
        double estimate = threshold.number("estimate");
        double error = threshold.number("std_error");
        assertThat(Tables.rows(result.table("reliability")))
                .filteredOn(row -> Math.abs(row.number("time") - estimate) < error)
                .isNotEmpty()
                .allMatch(row -> row.number("lower") > 0.95 && row.number("lower") < 1);
    }

    @Test
    void fiveFailuresCannotShowTwoPopulations() {
        String life = "weibull-mixture(0.4,5,1,5,100)";
        Result result = units(life, "--systems=5", distribution(life)).run();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("at least three failures"));
        assertThat(parameter(result, "part", "share").number("estimate")).isNaN();
        assertThatThrownBy(units(life, "--systems=5", distribution(life) + " --fix=share=0.4")::run)
                .hasMessageContaining("With the fixed values");
    }

    @Test
    void failuresOfOneAgeDoNotMakeAWeakShareInfinitelyLikely() {
        Settings settings = Settings.DEFAULTS.with(FamilySettings.DISTRIBUTION, "weibull-defective");
        Result result =
                Fits.run(ModelKinds.MASKED, settings, Tables.of("time,status,count\n5,failed,7\n9,survived,1\n"));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("narrows to one age"));
    }

    @Test
    void aShareOnItsBoundSaysSoAndHasALowerLimit() {
        Result result = units("weibull(2,1)", "--systems=40", "--distribution=weibull-defective")
                .run();
        Cells share = parameter(result, "part", "share");
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("no sign of levelling off"));
        assertThat(share.number("estimate")).isEqualTo(1);
        // With all 40 failed, the likelihood of the share is share^40.
        assertThat(share.number("lower")).isCloseTo(Math.exp(-3.841459 / 2 / 40), within(1e-4));
    }

    @Test
    void aFixedThresholdShiftsTheAgesAndMustLieBelowThem() {
        String life = "weibull3(0.6,1,2)";
        Result result = units(life, "--systems=200", "--distribution=weibull3 --fix=threshold=2")
                .run();
        Result shifted = units("weibull(0.6,1)", "--systems=200", "--distribution=weibull")
                .run();
        assertThat(parameter(result, "part", "shape").number("estimate"))
                .isCloseTo(parameter(shifted, "part", "shape").number("estimate"), within(1e-5));
        assertThatThrownBy(units(life, "--systems=20", "--distribution=weibull3 --fix=threshold=3")::run)
                .hasMessageContaining("a part failed by age 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "weibull3(2,1,1); threshold; 1",
                "lognormal3(0,0.6,1); threshold; 1",
                "gengamma(0,0.5,-0.4); q; -0.4",
                "weibull-defective(0.4,1.5,1); share; 0.4",
                "weibull-mixture(0.3,1.2,0.2,5,2); share; 0.3"
            })
    void everyMethodAndModelHoldsTheTruthWithinFourStandardErrors(String life, String name, double truth) {
        String family = distribution(life);
        String simulation = "--systems=120 --end=4";
        List<GeneratedFit> fits = List.of(
                units(life, simulation, family + " --interval=percentile --replicates=100"),
                units(life, simulation, family + " --method=bayes --chains=2 --draws=150 --burn-in=100"),
                units(
                        life,
                        simulation + " --covariate=load=-1,1 --effect=load=0.3",
                        family + " --covariate=load --use=load=0 --interval=wald"),
                GeneratedFit.of(
                        ModelKinds.SRP,
                        "--life=" + life + " --systems=40 --sockets=2 --end=3",
                        family + " --interval=wald"));
        for (GeneratedFit data : fits) {
            Cells row = parameter(data.run(), data.kind() == ModelKinds.SRP ? "" : "part", name);
            assertThat(row.number("estimate"))
                    .as("%s", data.options())
                    .isCloseTo(truth, within(4 * row.number("std_error")));
            assertThat(row.number("lower")).isLessThan(row.number("upper"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "weibull3(2,1,1)",
                "gengamma(0,0.5,0.4)",
                "weibull-defective(0.4,1.5,1)",
                "weibull-mixture(0.3,1.2,0.2,5,2)"
            })
    void theTimeUnitRowOrderAndCountsChangeNothing(String life) {
        GeneratedFit data =
                units(life, "--systems=100 --end=4", distribution(life)).rounded(0.01);
        double expected = data.maximum().logLikelihood();
        List<Cells> shuffled = new ArrayList<>(data.rows());
        Collections.shuffle(shuffled, new Random(1));
        assertThat(data.withRows(shuffled).maximum().logLikelihood()).isEqualTo(expected);
        assertThat(data.counted().maximum().logLikelihood()).isEqualTo(expected);
        assertThat(data.rescaled(1e7).maximum().logLikelihood() + data.exactFailures() * Math.log(1e7))
                .isCloseTo(expected, within(1e-7));
    }
}
