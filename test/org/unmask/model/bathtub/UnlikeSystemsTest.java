package org.unmask.model.bathtub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.setting.Settings;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** Frailty, imperfect repair, covariates, fixed values and the bootstrap, as a user meets them. */
class UnlikeSystemsTest {
    private static final Settings POWER_LAW = Settings.DEFAULTS.with(BathtubSettings.MODEL, "power-law");
    private static final Settings FRAILTY = POWER_LAW.with(BathtubSettings.FRAILTY, "true");

    @TempDir
    private Path folder;

    private static Result run(Settings settings, Table table) {
        return new FitAnalysis<>(ModelKinds.BATHTUB, settings).run(table, Execution.SERIAL);
    }

    private static Table oneSystem(double end, double... ages) {
        return Tables.of(DoubleStream.of(ages)
                .mapToObj(age -> "a," + age + ",failure\n")
                .collect(Collectors.joining("", "system,time,event\n", "a," + end + ",end")));
    }

    private static double estimate(Result result, String parameter) {
        return Tables.parameter(result, "", parameter).number("estimate");
    }

    /** Runs a command whose words are separated by spaces, and returns where it wrote. */
    private Path command(String out, String words) {
        CommandRun run = CommandRun.of((Object[]) (words + " --no-report --out " + folder.resolve(out)).split(" "));
        assertThat(run.status()).as(run.err()).isZero();
        return folder.resolve(out);
    }

    /** The values are those of an independent fit in SciPy. */
    @ParameterizedTest
    @CsvSource({
        "valve-seats.csv, true, minimal, frailty_variance, 0.4355062, 0.3578, -345.19416",
        "offshore-compressor.csv, false, kijima1, age_kept, 0.02406038, 0.02151, -316.10721",
        "amc-ambassador.csv, false, kijima2, age_kept, 0.7542067, 0.1097, -92.67778"
    })
    void reproducesTheReference(
            String file,
            String frailty,
            String repair,
            String parameter,
            double value,
            double error,
            double logLikelihood) {
        Result result = run(
                POWER_LAW.with(BathtubSettings.FRAILTY, frailty).with(BathtubSettings.REPAIR, repair),
                Tables.dataSet(file));
        assertThat(estimate(result, parameter)).isCloseTo(value, within(0.001 * error));
        assertThat(Tables.parameter(result, "", parameter).number("std_error")).isCloseTo(error, withinPercentage(0.2));
        assertThat(Tables.summary(result).number("log_likelihood")).isCloseTo(logLikelihood, within(1e-4));
    }

    /** With n failures by the age T and a known shape k, the scale is T / n^(1 / k). */
    @Test
    void aFixedShapeGivesTheScaleItsClosedForm() {
        Result result = run(POWER_LAW.with(FixedValues.FIX, "shape=2"), oneSystem(130, 18, 30, 82, 113, 121, 126));
        assertThat(estimate(result, "scale")).isCloseTo(130 / Math.sqrt(6), within(1e-4));
        assertThat(Tables.summary(result).number("parameters")).isEqualTo(1);
    }

    @Test
    void withoutFailuresItGivesTheOneSidedLimit() {
        Result result =
                run(POWER_LAW.with(FixedValues.FIX, "shape=2"), Tables.of("system,time,event\na,100,end\nb,50,end"));
        Cells scale = Tables.parameter(result, "", "scale");
        assertThat(scale.get("estimate")).isNull();
        assertThat(scale.number("lower")).isCloseTo(Math.sqrt(12_500 / -Math.log(0.05)), within(1e-6));
    }

    /** Up to the nth failure, 2 n shape / estimate is chi-squared with 2 (n - 1) degrees of freedom. */
    @Test
    void aTestThatStopsAtItsFifthFailureHasNearlyExactLimits() {
        Cells shape = Tables.parameter(run(POWER_LAW, oneSystem(121, 18, 30, 82, 113, 121)), "", "shape");
        var pivot = new ChiSquaredDistribution(8);
        assertThat(pivot.cumulativeProbability(10 * shape.number("lower") / shape.number("estimate")))
                .isCloseTo(0.025, within(0.005));
        assertThat(pivot.cumulativeProbability(10 * shape.number("upper") / shape.number("estimate")))
                .isCloseTo(0.975, within(0.005));
    }

    /** Two systems of one shape: it is the failures over the sum of log(end / age), and each scale is as above. */
    @Test
    void aRegressionOnTwoLevelsHasItsClosedForm() {
        Table table = Tables.of("system,time,event,site\na,18,failure,x\na,82,failure,x\na,113,failure,x\na,130,end,x"
                + "\nb,11,failure,y\nb,26,failure,y\nb,33,failure,y\nb,39,failure,y\nb,40,end,y");
        Result result =
                run(POWER_LAW.with(CovariateSettings.COVARIATE, "site").with(CovariateSettings.USE, "site=x"), table);
        double shape = 7 / Math.log(Math.pow(130, 3) * Math.pow(40, 4) / (18.0 * 82 * 113 * 11 * 26 * 33 * 39));
        assertThat(estimate(result, "shape")).isCloseTo(shape, within(1e-5));
        assertThat(estimate(result, "effect[site=y]"))
                .isCloseTo(Math.log(40.0 / 130) + Math.log(0.75) / shape, within(1e-5));
    }

    /** The second plant's systems are the first's with all ages multiplied by 0.7, so that effect is the maximum. */
    @Test
    void aBathtubFindsTheStretchBetweenTwoCopiesOfAFleet() {
        IntensityModel truth = BathtubModel.of(20, Early.of(2, 0.5, 20), WearOut.of(15, 2.5, 80));
        var random = new SplittableRandom(1);
        var plain = new StringBuilder("system,time,event,plant");
        var copy = new StringBuilder();
        for (int i = 0; i < 25; i++) {
            for (double age : Repairs.like(new History("", 0, new double[0], 115, 1), truth, random)
                    .failures()) {
                plain.append("\na%d,%s,failure,A".formatted(i, age));
                copy.append("\nb%d,%s,failure,B".formatted(i, 0.7 * age));
            }
            plain.append("\na%d,115,end,A".formatted(i));
            copy.append("\nb%d,80.5,end,B".formatted(i));
        }
        Cells alone = Tables.summary(run(Settings.DEFAULTS, Tables.of(plain.toString())));
        Result both = run(
                Settings.DEFAULTS.with(CovariateSettings.COVARIATE, "plant").with(CovariateSettings.USE, "plant=A"),
                Tables.of(plain.append(copy).toString()));
        Cells effect = Tables.parameter(both, "", "effect[plant=B]");
        assertThat(effect.number("estimate")).isCloseTo(Math.log(0.7), within(0.1 * effect.number("std_error")));
        assertThat(effect.number("std_error")).isBetween(0.005, 0.05);
        assertThat(Tables.summary(both).number("log_likelihood"))
                .isCloseTo(2 * alone.number("log_likelihood") - alone.number("failures") * Math.log(0.7), within(0.02));
        assertThat(Tables.summary(both).number("parameters")).isEqualTo(8);
    }

    @Test
    void aBathtubsFixedValuesGiveItsOwnMaximumBack() {
        Table table = Tables.dataSet("sim-bathtub.csv");
        Result result = run(
                Settings.DEFAULTS.with(FixedValues.FIX, "gamma0=20\ngamma1=80\nbeta2=2.439177\neta0=20.20548"), table);
        assertThat(estimate(result, "eta2")).isCloseTo(14.8477, within(1e-3));
        assertThat(Tables.summary(result).number("log_likelihood")).isCloseTo(-4163.13295, within(1e-4));
        assertThat(Tables.summary(result).number("parameters")).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"sim-bathtub.csv, --gamma0 20 --gamma1 80, eta2", "valve-seats.csv, --model power-law --frailty, shape"
    })
    void theBootstrapAgreesWithTheInformation(String file, String options, String parameter) {
        String fit = "bathtub " + Tables.path(file) + " " + options;
        double[] errors = Stream.of(command("a", fit), command("b", fit + " --interval percentile --replicates 150"))
                .flatMap(out -> Tables.rows(Tables.read(out.resolve("parameters.csv"))).stream())
                .filter(row -> row.text("parameter").equals(parameter))
                .mapToDouble(row -> row.number("std_error"))
                .toArray();
        assertThat(errors[1]).isCloseTo(errors[0], withinPercentage(25)).isNotEqualTo(errors[0]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "kijima2(3,12,0.7,frailty_variance=0.5)#power-law-kijima2-frailty",
                "kijima1(2.5,20,0.2)#power-law-kijima1",
                "power-law(1.5,30,frailty_variance=1)#power-law-frailty"
            })
    void whatIsSimulatedIsSelectedStoredAndForecast(String formula, String name) {
        Path data = command("s", "simulate bathtub --systems 30 --end 100 --intensity " + formula)
                .resolve("data.csv");
        Path selected = command("m", "select bathtub " + data + " --replicates 0 --criterion bic");
        assertThat(Tables.rows(Tables.read(selected.resolve("ranking.csv")))
                        .get(0)
                        .text("model"))
                .isEqualTo(name);
        Path model = selected.resolve("model.json");
        Path forecast = command("f", "forecast --model " + model + " --fleet " + data + " --period 20 --periods 1");
        Cells ahead = Tables.rows(Tables.read(forecast.resolve("forecast.csv"))).get(0);
        // The same seed gives the same systems, now observed for longer.
        Path longer = command("l", "simulate bathtub --systems 30 --end 120 --intensity " + formula)
                .resolve("data.csv");
        double happened = Tables.rows(Tables.read(longer)).size()
                - Tables.rows(Tables.read(data)).size();
        assertThat(happened).isCloseTo(ahead.number("expected"), within(ahead.number("upper") - ahead.number("lower")));
        command("again", "simulate bathtub --systems 3 --model " + model);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "--repair kijima1#needs the power law",
                "--frailty#One system cannot show",
                "--interval bca#not valid for change points",
                "--model constant --interval bca#cannot work with 1 system",
                "--fix eta2=3#cannot be fixed",
                "--fix shape=2#no such parameter",
                "--fix beta1=1.5#from 0.01",
                "--gamma1 9 --fix gamma1=8#one value"
            })
    void whatCannotWorkIsRefusedInWords(String options, String message) {
        CommandRun run =
                CommandRun.of((Object[]) ("bathtub examples/pump.csv --out " + folder + " " + options).split(" "));
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains(message);
    }

    @Test
    void imperfectRepairRefusesALateEntry() {
        Table late = Tables.of("system,time,event,entry\na,20,failure,10\na,30,end,10\nb,9,end,0");
        assertThatThrownBy(() -> run(FRAILTY.with(BathtubSettings.REPAIR, "kijima1"), late))
                .hasMessageContaining("System \"a\" entered late");
    }

    @Test
    void likeSystemsPutTheVarianceOnItsBound() {
        Result result = run(
                FRAILTY,
                Tables.of("system,time,event\na,20,failure\na,30,end\nb,9,failure\nb,30,end\nc,15,failure\nc,30,end"));
        Cells variance = Tables.parameter(result, "", "frailty_variance");
        assertThat(variance.number("estimate")).isZero();
        assertThat(variance.number("upper")).isPositive();
        assertThat(result.sections().get(0).findings()).anyMatch(text -> text.startsWith("No clear evidence that"));
    }

    /** On these data from a power law, the best bathtub is a step that the effects have lined up. */
    @Test
    void effectsThatRestOnAChanceStepGetTheLimitsOfASmoothFit() {
        String use = " --use load=1 --use plant=A";
        Path data = command(
                        "s",
                        "simulate bathtub --intensity power-law(1.5,30) --systems 24 --end 90" + use
                                + " --covariate load:log=0.7,1,1.5 --covariate plant=A,B"
                                + " --effect load=-0.8 --effect plant=B=0.3")
                .resolve("data.csv");
        Settings covariates = Settings.DEFAULTS
                .with(CovariateSettings.COVARIATE, "load:log\nplant")
                .with(CovariateSettings.USE, "load=1\nplant=A");
        Result result = run(covariates, Tables.read(data));
        Cells load = Tables.parameter(result, "", "effect[load]");
        Cells plant = Tables.parameter(result, "", "effect[plant=B]");
        assertThat(-0.8).isBetween(load.number("lower"), load.number("upper"));
        assertThat(0.3).isBetween(plant.number("lower"), plant.number("upper"));
        assertThat(result.warnings()).anyMatch(text -> text.contains("chance can line up"));
    }
}
