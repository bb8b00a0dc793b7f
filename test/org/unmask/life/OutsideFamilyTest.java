package org.unmask.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.unmask.testing.ClosedFormLife.burr;
import static org.unmask.testing.ClosedFormLife.rayleigh;
import static org.unmask.testing.ResultFiles.isOf;
import static org.unmask.testing.ResultFiles.logLikelihood;
import static org.unmask.testing.ResultFiles.logWidth;
import static org.unmask.testing.ResultFiles.only;
import static org.unmask.testing.ResultFiles.parameter;
import static org.unmask.testing.ResultFiles.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unmask.testing.CommandRun;
import org.unmask.testing.IsolatedCommandLine;
import org.unmask.testing.KnownSystem;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;
import org.unmask.testing.TestFamilies;

/** Families of one and of three parameters, added from outside, serve every command for SRP and masked models. */
class OutsideFamilyTest {
    private static final int SEED = Integer.getInteger("unmask.seed", 1);
    private static final double Z = 1.959964;
    private static final int FAILURE_COST = 500;
    private static final int PLANNED_COST = 20;
    private static final Map<String, Path> RESULTS = new HashMap<>();

    @TempDir
    static Path folder;

    private static IsolatedCommandLine commandLine;

    @BeforeAll
    static void addFamilies() throws IOException {
        commandLine = new IsolatedCommandLine(folder.resolve("extension"), TestFamilies.added());
    }

    @AfterAll
    static void close() throws IOException {
        commandLine.close();
        RESULTS.clear();
    }

    /** The Burrs are far from the log-logistic, whose tail is 1, and are watched long enough to show it. */
    static List<KnownSystem> systems() {
        return List.of(
                KnownSystem.srp(rayleigh(100)),
                KnownSystem.srp(burr(6, 100, 0.25)),
                KnownSystem.masked(rayleigh(120), rayleigh(160)),
                KnownSystem.masked(burr(6, 100, 0.2), burr(7, 90, 0.15)));
    }

    static Stream<Arguments> fits() {
        List<String> methods = List.of(
                "--interval=profile",
                "--interval=wald",
                "--method=bayes --chains=2 --draws=300 --burn-in=200",
                "--interval=percentile --replicates=100",
                "--interval=bca --replicates=100");
        return systems().stream()
                .flatMap(truth -> methods.stream()
                        .filter(method -> !truth.hasSockets() || !method.contains("--replicates"))
                        .map(method -> Arguments.of(truth, method)));
    }

    @ParameterizedTest
    @MethodSource("systems")
    void simulatesByParameters(KnownSystem truth) {
        int systems = 4000;
        Map<String, Double> firstEvents = new HashMap<>();
        rows(run("simulate " + truth + " --end=300 --systems=" + systems), "data")
                .forEach(row -> firstEvents.merge(row.text("system"), row.number("time"), Math::min));
        for (double age : new double[] {60, 100, 150, 220}) {
            double share = truth.reliability(age);
            assertThat((double)
                            firstEvents.values().stream().filter(t -> t > age).count())
                    .isCloseTo(systems * share, within(4 * Math.sqrt(systems * share * (1 - share))));
        }
    }

    /** A Rayleigh's variance is (4 / pi - 1) times its squared mean. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "srp --sockets=1 --life=my-rayleigh(mean=100,sd=52.27232); 2732.395",
                "srp --sockets=1 --life=my-rayleigh(mean=100); 2732.395",
                "srp --sockets=1 --life=my-burr(mean=100,variance=400); 400",
                "masked --component=pump=my-rayleigh(mean=100,variance=2732.395); 2732.395",
                "masked --component=pump=my-burr(mean=100,variance=400); 400"
            })
    void simulatesByMeanAndVariance(String model, double variance) {
        Map<String, Double> lives = new HashMap<>();
        rows(run("simulate " + model + " --end=500 --systems=2000"), "data")
                .forEach(row -> lives.merge(row.text("system"), row.number("time"), Math::min));
        assertMean(lives.values().stream().mapToDouble(t -> t), 100);
        assertMean(lives.values().stream().mapToDouble(t -> (t - 100) * (t - 100)), variance);
    }

    @Test
    void refusesAVarianceThatOneParameterCannotGive() {
        CommandRun refused = commandLine.run(
                "simulate",
                "masked",
                "--component=pump=my-rayleigh(mean=100,variance=400)",
                "--out",
                folder.resolve("no"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).containsIgnoringCase("my-rayleigh");
    }

    @ParameterizedTest
    @MethodSource("fits")
    void findsTheTruth(KnownSystem truth, String method) {
        Path fit = fit(truth, method);
        assertNearTruth(truth, fit);
        // With this much data, every method's limits are about as far apart as Wald's, on a logarithmic scale.
        Path wald = fit(truth, "--interval=wald");
        truth.lives()
                .forEach((component, life) -> life.parameters().keySet().forEach(name -> {
                    double ratio =
                            logWidth(parameter(fit, component, name)) / logWidth(parameter(wald, component, name));
                    assertThat(ratio).as("width for %s %s", component, name).isBetween(1 / 1.6, 1.6);
                }));
    }

    @ParameterizedTest
    @MethodSource("systems")
    void maximisesTheClosedFormLikelihood(KnownSystem truth) {
        assertMaximum(truth, fit(truth, "--interval=profile"));
    }

    @Test
    void givesEachComponentItsOwnFamily() {
        var truth = KnownSystem.masked(rayleigh(160), burr(6, 100, 0.2));
        Path fit = fit(truth, "--component-distribution=seal=my-burr");
        assertNearTruth(truth, fit);
        assertMaximum(truth, fit);
    }

    /** With r failures among lives t, the scale is sqrt(sum t^2 / 2 r), and its standard error scale / (2 sqrt r). */
    @ParameterizedTest
    @ValueSource(strings = {"srp --sockets=1 --life=my-rayleigh(100)", "masked --component=pump=my-rayleigh(100)"})
    void matchesTheRayleighsClosedFormWhereNothingIsHidden(String model) {
        Path simulated = run("simulate " + model + " --systems=40 --end=uniform(100,300)");
        Map<String, Double> installed = new HashMap<>();
        double squares = 0;
        double failures = 0;
        for (Cells row : rows(simulated, "data")) {
            squares += Math.pow(row.number("time") - installed.getOrDefault(row.text("system"), 0.0), 2);
            installed.put(row.text("system"), row.number("time"));
            failures +=
                    row.byColumn().containsValue("failure") || row.byColumn().containsValue("failed") ? 1 : 0;
        }
        double scale = Math.sqrt(squares / (2 * failures));

        Path fit = run(model.split(" ")[0] + " --distribution=my-rayleigh", simulated.resolve("data.csv"));
        Cells row = rows(fit, "parameters").get(0);
        assertThat(row.number("estimate")).isCloseTo(scale, withinPercentage(1e-4));
        assertThat(row.number("std_error")).isCloseTo(scale / (2 * Math.sqrt(failures)), withinPercentage(1e-2));
        for (String side : List.of("lower", "upper")) {
            double ratio = Math.pow(scale / row.number(side), 2);
            assertThat(Math.sqrt(2 * failures * (ratio - 1 - Math.log(ratio)))).isCloseTo(Z, within(5e-3));
        }
    }

    /** A search for each component's own family may find a mix that does better, so only whole families compete. */
    @ParameterizedTest
    @MethodSource("systems")
    void winsOrTiesOnItsOwnData(KnownSystem truth) {
        List<Cells> ranking = rows(selection(truth), "ranking");
        assertThat(ranking).extracting(row -> row.text("model")).contains("my-rayleigh", "my-burr", "weibull");
        Cells own = only(ranking, "model", truth.family());
        assertThat(ranking)
                .filteredOn(row -> !row.text("model").contains("="))
                .allSatisfy(rival -> assertThat(own.number("bic")).isLessThan(rival.number("bic") + 2));
        assertThat(own.number("parameters"))
                .isEqualTo(truth.lives().values().stream()
                        .mapToInt(life -> life.parameters().size())
                        .sum());
        assertThat(own.number("log_likelihood"))
                .isCloseTo(logLikelihood(fit(truth, "--interval=profile")), within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("burrSystems")
    void isTestedAgainstItsSpecialCase(KnownSystem truth) {
        List<Cells> ranking = rows(selection(truth), "ranking");
        double gain = only(ranking, "model", "my-burr").number("log_likelihood")
                - only(ranking, "model", "loglogistic").number("log_likelihood");
        Cells test = only(rows(selection(truth), "tests"), "full", "my-burr");
        int extra = truth.lives().size();
        assertThat(test.text("reduced")).isEqualTo("loglogistic");
        assertThat(test.number("statistic")).isCloseTo(2 * gain, within(1e-6));
        assertThat(test.number("degrees_of_freedom")).isEqualTo(extra);
        assertThat(test.number("p_value")).isLessThan(0.01);
    }

    static Stream<KnownSystem> burrSystems() {
        return systems().stream().filter(truth -> truth.family().equals("my-burr"));
    }

    @ParameterizedTest
    @MethodSource("systems")
    void isCheckedAgainstDataSimulatedFromItsFit(KnownSystem truth) {
        Path selection = run(
                "select %s --distributions=%s --replicates=59 --interval=wald".formatted(truth.kind(), truth.family()),
                data(truth));
        assertThat(rows(selection, "goodness_of_fit")).isNotEmpty().allSatisfy(row -> {
            assertThat(row.text("model")).isEqualTo(truth.family());
            assertThat(row.number("p_value")).isBetween(0.0, 1.0);
            assertThat(row.number("failed_replicates")).isZero();
        });
    }

    @ParameterizedTest
    @MethodSource("systems")
    void isStudied(KnownSystem truth) {
        Path study = run("simulate " + truth + design(truth) + " --study --data-sets=4 --interval=wald --at=120");
        List<Cells> rows = rows(study, "estimates");
        truth.lives()
                .forEach((component, life) -> life.parameters()
                        .forEach((name, value) -> assertThat(rows)
                                .filteredOn(row -> isOf(row, component, name))
                                .hasSize(4)
                                .allSatisfy(row -> {
                                    assertThat(row.number("truth")).isCloseTo(value, withinPercentage(1e-9));
                                    assertThat(Math.log(row.number("estimate")))
                                            .isCloseTo(Math.log(value), within(4 * logWidth(row) / (2 * Z)));
                                })));
    }

    @ParameterizedTest
    @MethodSource("systems")
    void simulatesFromItsModelFile(KnownSystem truth) {
        Path fit = fit(truth, "--interval=profile");
        String design = " --systems=20 --end=300";
        List<Cells> fromFile =
                rows(run("simulate " + truth.kind() + design + " --model", fit.resolve("model.json")), "data");
        List<Cells> fromFormula =
                rows(run("simulate " + truth.withEstimates(rows(fit, "parameters")) + design), "data");
        assertThat(ages(fromFile)).containsExactly(ages(fromFormula), within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("systems")
    void forecastsFailuresAndAdvisesOnReplacement(KnownSystem truth) throws IOException {
        Path fit = fit(truth, "--interval=profile");
        KnownSystem fitted = truth.withEstimates(rows(fit, "parameters"));
        String costs = " --failure-cost=" + FAILURE_COST + " --planned-cost=" + PLANNED_COST;
        Path forecast = run(
                "forecast --period=60 --periods=3" + costs + " --model", fit.resolve("model.json"), "--fleet", fleet());

        // A system with sockets stays in service, and a masked one is known to have survived so far.
        double working = truth.hasSockets() ? 1 : fitted.reliability(50);
        assertThat(rows(forecast, "cumulative"))
                .filteredOn(row -> truth.hasSockets() || row.text("component").equals("(system)"))
                .hasSize(3)
                .allSatisfy(row -> {
                    double rise = fitted.expectedFailures(50 + 60 * row.number("period")) - fitted.expectedFailures(50);
                    double expected = 1000 * rise / working;
                    assertThat(row.number("expected")).isCloseTo(expected, withinPercentage(0.1));
                    assertThat(expected).isStrictlyBetween(row.number("lower"), row.number("upper"));
                });

        assertThat(rows(forecast, "replacement"))
                .hasSize(truth.lives().size())
                .anyMatch(row -> row.number("age") > 0)
                .allSatisfy(row ->
                        fitted.lives().get(row.text("component")).assertBestPlan(row, FAILURE_COST, PLANNED_COST));
    }

    @Test
    void isDrawnInAReport() {
        Path out = folder.resolve("report");
        CommandRun run = commandLine.run("srp", data(systems().get(1)), "--distribution=my-burr", "--out", out);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(out.resolve("report.html")).content().contains("Burr", "tail");
        assertThat(out.resolve("chart.png")).isNotEmptyFile();
    }

    @Test
    void isUnknownWhereItWasNotAdded() throws IOException {
        Path model = fit(systems().get(0), "--interval=profile").resolve("model.json");
        CommandRun run = CommandRun.of("forecast", "--model", model, "--fleet", fleet(), "--out", folder.resolve("no"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("my-rayleigh");
        assertThat(Families.all()).extracting(Family::id).doesNotContain("my-rayleigh", "my-burr");
    }

    /** Every parameter is positive, so its distance from the truth is measured on a logarithmic scale. */
    private static void assertNearTruth(KnownSystem truth, Path fit) {
        truth.lives()
                .forEach((component, life) -> life.parameters().forEach((name, value) -> {
                    Cells row = parameter(fit, component, name);
                    double estimate = row.number("estimate");
                    assertThat(Math.log(estimate))
                            .as("%s %s", component, name)
                            .isCloseTo(Math.log(value), within(4 * row.number("std_error") / estimate));
                    assertThat(estimate).isStrictlyBetween(row.number("lower"), row.number("upper"));
                }));
    }

    /** The reported log-likelihood is that of the estimates, and moving any one of them by 0.1% lowers it. */
    private static void assertMaximum(KnownSystem truth, Path fit) {
        List<Cells> data = Tables.rows(Tables.read(data(truth)));
        List<Cells> estimates = rows(fit, "parameters");
        double maximum = truth.withEstimates(estimates).logLikelihood(data);
        assertThat(logLikelihood(fit)).isCloseTo(maximum, within(1e-6));
        truth.lives()
                .forEach((component, life) -> life.parameters().keySet().forEach(name -> {
                    for (double factor : new double[] {0.999, 1.001}) {
                        List<Cells> moved = rows(fit, "parameters");
                        moved.stream()
                                .filter(row -> isOf(row, component, name))
                                .forEach(row -> row.byColumn().put("estimate", factor * row.number("estimate")));
                        assertThat(truth.withEstimates(moved).logLikelihood(data))
                                .isLessThan(maximum);
                    }
                }));
    }

    private static void assertMean(DoubleStream sample, double expected) {
        double[] values = sample.toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
        assertThat(mean).isCloseTo(expected, within(4 * Math.sqrt(squares) / values.length));
    }

    private static String design(KnownSystem truth) {
        return " --end=uniform(200,400)" + (truth.hasSockets() ? " --systems=120" : " --systems=500 --masking=0.2");
    }

    private static Path data(KnownSystem truth) {
        return run("simulate " + truth + design(truth)).resolve("data.csv");
    }

    private static Path fit(KnownSystem truth, String options) {
        return run(truth.kind() + " --distribution=" + truth.family() + " " + options, data(truth));
    }

    private static Path selection(KnownSystem truth) {
        return run("select " + truth.kind() + " --criterion=bic --replicates=0 --interval=wald", data(truth));
    }

    private static Path fleet() throws IOException {
        return Files.writeString(folder.resolve("fleet.csv"), "age,count\n50,1000\n");
    }

    /** The results of a command, which is run only once. Files are given apart, since a path may hold spaces. */
    private static Path run(String command, Object... rest) {
        List<Object> words = new ArrayList<>(List.of(command.split(" ")));
        words.addAll(List.of(rest));
        return RESULTS.computeIfAbsent(words.toString(), key -> {
            Path out = folder.resolve("run" + RESULTS.size());
            words.addAll(List.of("--seed", SEED, "--no-report", "--out", out));
            CommandRun run = commandLine.run(words.toArray());
            assertThat(run.status()).as("%s: %s", key, run.err()).isZero();
            return out;
        });
    }

    private static double[] ages(List<Cells> rows) {
        return rows.stream().mapToDouble(row -> row.number("time")).toArray();
    }
}
