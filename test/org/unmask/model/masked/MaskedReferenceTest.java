package org.unmask.model.masked;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.model.masked.MaskedRuns.estimate;
import static org.unmask.model.masked.MaskedRuns.run;
import static org.unmask.model.masked.MaskedRuns.with;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.converter.ConvertWith;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.testing.FamilyByName;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** Values from other software and from the papers. */
class MaskedReferenceTest {

    /**
     * R's survival 3.5.3 (references/survreg.R): survreg on the rows of sim-masked-inspected.csv without late entry,
     * ignoring causes.
     */
    @ParameterizedTest
    @CsvSource({
        "WEIBULL,     6.224813172, 0.7242880763, 0.0444937368,  0.05336647249, -1463.539972",
        "LOGNORMAL,   5.905591066, 1.075807287,  0.05890749313, 0.04756372482, -1487.281213",
        "LOGLOGISTIC, 5.938774732, 0.5780794702, 0.05192310081, 0.05425024042, -1475.227213"
    })
    void oneCauseAgreesWithSurvreg(
            @ConvertWith(FamilyByName.class) Family family,
            double location,
            double spread,
            double locationError,
            double logSpreadError,
            double fit)
            throws IOException {
        String csv = Files.readAllLines(Tables.path("sim-masked-inspected.csv")).stream()
                .filter(line -> line.matches(".*,(0|entry)"))
                .map(line -> line.replace("candidates", "ignored"))
                .collect(Collectors.joining("\n"));
        Result result = run(Tables.of(csv), with(family, IntervalMethod.WALD));
        boolean normal = family == Families.LOGNORMAL;
        Cells where = Tables.parameter(result, "unit", normal ? "mu" : "scale");
        Cells width = Tables.parameter(result, "unit", normal ? "sigma" : "shape");

        assertThat(where.number("estimate")).isCloseTo(normal ? location : Math.exp(location), withinPercentage(1e-6));
        assertThat(width.number("estimate")).isCloseTo(normal ? spread : 1 / spread, withinPercentage(1e-6));
        assertThat(where.number("std_error") / (normal ? 1 : where.number("estimate")))
                .isCloseTo(locationError, within(1e-8));
        assertThat(width.number("std_error") / width.number("estimate")).isCloseTo(logSpreadError, within(1e-8));
        assertThat(Tables.summary(result).number("log_likelihood")).isCloseTo(fit, within(1e-6));
    }

    /**
     * R's boot 1.3.28 (references/bootstrap.R): boot.ci on the 999 resamples that seed 1 draws, each fitted in R by
     * root finding and EM, with jackknife influence values. The tolerance is the precision to which a replicate is
     * fitted here.
     */
    @Test
    void bootstrapLimitsAgreeWithBootOnTheSameReplicates() {
        Result percentile = bootstrap(IntervalMethod.PERCENTILE);
        Result bca = bootstrap(IntervalMethod.BCA);

        assertLimits(percentile, "3", "shape", 0.1839073847, 0.961880138, 1.666947626);
        assertLimits(percentile, "3", "scale", 375.6008252, 453.8256581, 1896.890364);
        assertLimits(bca, "3", "shape", 0.1839073847, 0.8561761809, 1.501870129);
        assertLimits(bca, "3", "scale", 375.6008252, 488.2124607, 2285.694232);
        assertLimits(bca, "3", "cause_probability", 0.1026156843, 0.1822638589, 0.5764810674);
        assertLimits(bca, "(system)", "b10", 17.90098386, 24.30077829, 85.21996566);
    }

    private static Result bootstrap(IntervalMethod interval) {
        var settings = with(Families.WEIBULL, interval).with(Distributions.COMMON_SHAPE, "true");
        return run(Tables.dataSet("guo-2013.csv"), settings.with(FitSettings.REPLICATES, "999"));
    }

    private static void assertLimits(Result result, String component, String name, double... expected) {
        Cells row = Tables.parameter(result, component, name);
        List<String> columns = List.of("std_error", "lower", "upper");
        for (int i = 0; i < expected.length; i++) {
            assertThat(row.number(columns.get(i))).isCloseTo(expected[i], withinPercentage(0.01));
        }
    }

    @Test
    void findsTheFirstThreeComponentsOfTowellsTable2() {
        Result result = run(Tables.dataSet("guo-2013.csv"), Settings.DEFAULTS);

        assertThat(estimate(result, "1", "shape")).isCloseTo(1.2576, within(5e-5));
        assertThat(estimate(result, "2", "scale")).isCloseTo(908.9458, within(0.01));
        assertThat(estimate(result, "3", "mttf")).isCloseTo(803.564, within(0.02));
    }

    /** Log-likelihoods from references/masked.py; with two degrees of freedom the p-value is exp(-statistic / 2). */
    @Test
    void testsEqualShapes() {
        Result result = run(Tables.dataSet("guo-2013.csv"), Settings.DEFAULTS.with(Distributions.COMMON_SHAPE, "true"));
        Cells test = Tables.rows(result.table("shape_test")).get(0);

        assertThat(test.number("statistic")).isCloseTo(2 * (228.7275 - 228.68511), within(1e-4));
        assertThat(test.number("degrees_of_freedom")).isEqualTo(2);
        assertThat(test.number("p_value")).isCloseTo(Math.exp(228.68511 - 228.7275), within(1e-4));
        assertThat(Tables.summary(result).text("model")).isEqualTo("weibull-common-shape");
        assertThat(Tables.summary(result).number("parameters")).isEqualTo(4);
    }

    /** The log-likelihood is from references/masked.py. */
    @Test
    void sarhansFourthSampleHasItsMaximumOnTheBound() {
        Result result = run(Tables.dataSet("sarhan-2004-4.csv"), with(Families.LFR, IntervalMethod.PROFILE));
        Cells beta = Tables.parameter(result, "1", "beta");

        assertThat(Tables.summary(result).number("log_likelihood")).isCloseTo(-9.51574, within(1e-5));
        assertThat(beta.number("estimate")).isZero();
        assertThat(beta.number("lower")).isZero();
        assertThat(beta.number("upper")).isPositive();
        assertThat(result.warnings()).anyMatch(warning -> warning.matches("On a bound.*beta of 1.*"));
    }

    /** The paper gives three decimals; these values are from references/masked.py. */
    @Test
    void givesSarhansBayesEstimates() {
        Settings bayes = Fits.bayes(
                with(Families.LFR, IntervalMethod.WALD),
                new BayesSettings.Sampling(2, 100, 100, 1),
                List.of(
                        "1.alpha=triangular(0.5,3.5)",
                        "1.beta=triangular(0.3,2.7)",
                        "2.alpha=triangular(0.2,1.8)",
                        "2.beta=triangular(0.8,4.2)"));
        Result result = run(Tables.dataSet("sarhan-2004-2.csv"), bayes);

        assertThat(estimate(result, "1", "alpha")).isCloseTo(1.954918, within(1e-5));
        assertThat(estimate(result, "2", "beta")).isCloseTo(2.718734, within(1e-5));
    }
}
