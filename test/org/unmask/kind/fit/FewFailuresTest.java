package org.unmask.kind.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class FewFailuresTest {
    private static final double[] FAILURES = {31, 52, 60, 87};

    private static Table file(String name) {
        return Tables.read(Path.of("test/org/unmask/kind/fit", name));
    }

    private static Result fit(Table table, Settings settings) {
        return Fits.run(ModelKinds.MASKED, settings, table);
    }

    private static Table lifeTest(int survivors, double end, double unit) {
        String failures = Arrays.stream(FAILURES)
                .mapToObj(age -> age * unit + ",failed,1\n")
                .collect(Collectors.joining());
        return Tables.of("time,status,count\n" + failures + end * unit + ",survived," + survivors);
    }

    /** The sum of age^shape over a test stopped at its last failure, with ages in units of the given one. */
    private static double powerSum(int survivors, double shape, double unit) {
        return Arrays.stream(FAILURES).map(age -> Math.pow(age / unit, shape)).sum()
                + survivors * Math.pow(FAILURES[3] / unit, shape);
    }

    /** The mean of a function of the shape under the exact conditional density of Lawless (1978). */
    private static double exactMean(int survivors, DoubleUnaryOperator function) {
        double logSum = Arrays.stream(FAILURES).map(age -> Math.log(age / 87)).sum();
        double sum = 0;
        double total = 0;
        for (double shape = 0.0005; shape < 30; shape += 0.001) {
            double density = shape * shape * Math.exp(shape * logSum) / Math.pow(powerSum(survivors, shape, 87), 4);
            sum += density * function.applyAsDouble(shape);
            total += density;
        }
        return sum / total;
    }

    /** The exact confidence that the cumulative hazard at an age is below a level. */
    private static double exactlyBelow(int survivors, double age, double level) {
        return exactMean(
                survivors, shape -> Gamma.regularizedGammaP(4, Math.min(1e3, level * powerSum(survivors, shape, age))));
    }

    @Test
    void theShapeOfATestStoppedAtItsFifthFailureHasNearlyItsExactLimits() {
        Cells shape = Tables.parameter(fit(file("five-failures.csv"), Settings.DEFAULTS), "unit", "shape");

        assertThat(shape.number("lower")).isCloseTo(1.47, within(0.1));
        assertThat(shape.number("upper")).isCloseTo(11.71, within(0.3));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 20, 5000})
    void eachLimitLeavesOutAboutItsShareOfTheExactDistribution(int survivors) {
        Result result = fit(lifeTest(survivors, 87, 1), Settings.DEFAULTS);
        Cells reliability = Tables.rows(result.table("reliability")).get(37);

        for (String side : List.of("lower", "upper")) {
            double shape = Tables.parameter(result, "unit", "shape").number(side);
            double scale = Tables.parameter(result, "unit", "scale").number(side);
            double b10 = Tables.parameter(result, "unit", "b10").number(side);
            List<Double> below = List.of(
                    exactMean(survivors, each -> each < shape ? 1 : 0),
                    1 - exactlyBelow(survivors, scale, 1),
                    1 - exactlyBelow(survivors, b10, -Math.log(0.9)),
                    1 - exactlyBelow(survivors, reliability.number("time"), -Math.log(reliability.number(side))));
            double wanted = side.equals("lower") ? 0.025 : 0.975;
            assertThat(below).allSatisfy(share -> assertThat(share).isCloseTo(wanted, within(0.006)));
        }
    }

    /** Among many survivors, 2 shape sum(log(end / age)) is chi-squared on twice the failures. */
    @Test
    void aTestStoppedAtAnAgeKeepsAllItsDegreesOfFreedom() {
        Cells shape = Tables.parameter(fit(lifeTest(5000, 100, 1), Settings.DEFAULTS), "unit", "shape");
        double sum = Arrays.stream(FAILURES).map(age -> Math.log(100 / age)).sum();

        assertThat(Gamma.regularizedGammaP(4, sum * shape.number("lower"))).isCloseTo(0.025, within(0.003));
        assertThat(Gamma.regularizedGammaP(4, sum * shape.number("upper"))).isCloseTo(0.975, within(0.003));
    }

    @ParameterizedTest
    @ValueSource(strings = {"weibull", "lognormal", "gamma"})
    void theTimeUnitChangesNoLimit(String family) {
        Settings settings =
                Settings.DEFAULTS.with(FamilySettings.DISTRIBUTION, family).with(FitSettings.AGES, "0");
        Cells hours = Tables.parameter(fit(lifeTest(20, 87, 1), settings), "unit", "b10");
        Cells seconds = Tables.parameter(fit(lifeTest(20, 87, 3600), settings), "unit", "b10");

        for (String side : List.of("lower", "upper")) {
            assertThat(seconds.number(side) / 3600 / hours.number(side)).isCloseTo(1, within(1e-3));
        }
    }

    @Test
    void aLargeTableWithFewFailuresIsCorrectedToo() {
        String survivors = IntStream.range(0, 20_000)
                .mapToObj(i -> 100 + i * 1e-8 + ",survived\n")
                .collect(Collectors.joining());
        Table large = Tables.of("time,status\n31,failed\n52,failed\n60,failed\n87,failed\n" + survivors);
        Settings settings = Settings.DEFAULTS.with(FitSettings.AGES, "50");

        double lower = Tables.parameter(fit(large, settings), "unit", "shape").number("lower");

        Cells counted = Tables.parameter(fit(lifeTest(20_000, 100, 1), settings), "unit", "shape");
        assertThat(lower).isCloseTo(counted.number("lower"), within(2e-3));
    }

    @Test
    void aLevelWithoutFailuresLeavesTheOtherLimitsAlone() throws IOException {
        Settings settings = Settings.DEFAULTS
                .with(CovariateSettings.COVARIATE, "celsius:category")
                .with(CovariateSettings.USE, "celsius=170")
                .with(FitSettings.AGES, "1000");
        String all = Files.readString(Tables.path("motorettes.csv"));

        Cells with = Tables.parameter(fit(Tables.of(all), settings), "unit", "effect[celsius=190]");

        Result without = fit(Tables.of(all.replaceAll(".*,150\\R", "")), settings);
        for (String side : List.of("lower", "upper")) {
            assertThat(with.number(side))
                    .isCloseTo(
                            Tables.parameter(without, "unit", "effect[celsius=190]")
                                    .number(side),
                            within(2e-3));
        }
    }

    @Test
    void aBoundOfTheSearchIsNoLimit() {
        Settings gamma = Settings.DEFAULTS.with(FamilySettings.DISTRIBUTION, "gamma");
        Result result = fit(file("gamma-limit-at-bound.csv"), gamma);

        assertThat(Tables.parameter(result, "unit", "shape").number("lower")).isZero();
        assertThat(Tables.parameter(result, "unit", "scale").number("upper")).isBetween(1.1, 1.2);
        assertThat(result.warnings()).anyMatch(text -> text.contains("no limit") && text.contains("shape of unit"));
    }

    /**
     * The first step of the search overshoots into the corner where the shape is 1 and the first failure is at once.
     */
    @Test
    void aThresholdsLimitsAreFoundBesideTheFirstFailure() {
        Settings settings = Settings.DEFAULTS.with(FamilySettings.DISTRIBUTION, "weibull3");

        Result result = fit(Tables.dataSet("ball-bearings.csv"), settings);

        assertThat(Tables.parameter(result, "unit", "threshold").number("upper"))
                .isBetween(17.8, 17.88);
        assertThat(result.warnings()).noneMatch(text -> text.contains("No confidence limit"));
    }

    @Test
    void aBoundOfTheSearchIsNoLimitOfTheBootstrap() {
        Settings settings = Settings.DEFAULTS
                .with(FamilySettings.DISTRIBUTION, "gamma")
                .with(FitSettings.INTERVAL, "percentile")
                .with(FitSettings.REPLICATES, "100")
                .with(FitSettings.CONFIDENCE, "0.98");
        Table flat = Tables.of("time,entry\n5.1,5\n5.2,5\n5.3,5\n5.5,5\n5.7,5\n6,5\n6.4,5\n7,5\n8.2,5");

        assertThat(Tables.parameter(fit(flat, settings), "unit", "shape").number("lower"))
                .isZero();
    }
}
