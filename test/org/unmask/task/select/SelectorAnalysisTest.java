package org.unmask.task.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unmask.data.history.HistorySettings;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.FixedValues;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.BayesSettings.Sampling;
import org.unmask.kind.fit.GroupFit;
import org.unmask.life.Families;
import org.unmask.life.FamilySettings;
import org.unmask.message.InputException;
import org.unmask.model.ModelKinds;
import org.unmask.model.equivalent.EquivalentSettings;
import org.unmask.setting.Settings;
import org.unmask.table.Role;
import org.unmask.table.Table;
import org.unmask.task.Result;
import org.unmask.testing.CommandRun;
import org.unmask.testing.Fits;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class SelectorAnalysisTest {

    private static final Settings QUICK = Settings.DEFAULTS.with(SelectionSettings.REPLICATES, "0");
    private static final Settings CHECKED = Settings.DEFAULTS.with(SelectionSettings.REPLICATES, "59");

    private static Result select(Settings settings, ModelKind<?, ?> kind, Table table) {
        return new SelectorAnalysis<>(kind, settings).run(table, Execution.of(2));
    }

    private static List<Cells> rows(Result result, String table) {
        return Tables.rows(result.table(table));
    }

    private static List<String> models(Table ranking) {
        return Tables.rows(ranking).stream().map(row -> row.text("model")).toList();
    }

    @Test
    void testsTheValuesThatAreFixedInItsWinner() {
        Settings weibull = QUICK.with(FamilySettings.DISTRIBUTIONS, "weibull");
        Table bearings = Tables.dataSet("ball-bearings.csv");
        assertThat(select(weibull.with(FixedValues.FIX, "shape=0.5"), ModelKinds.MASKED, bearings)
                        .warnings())
                .anyMatch(warning -> warning.contains("speak against the fixed shape=0.5"));
        assertThat(select(weibull.with(FixedValues.FIX, "shape=2"), ModelKinds.MASKED, bearings)
                        .warnings())
                .noneMatch(warning -> warning.contains("speak against"));
    }

    @Test
    void ranksTheCylindersAsThePaperDoes(@TempDir Path out) {
        Path file = Tables.path("cylinders-156.csv");
        var run = CommandRun.of("select", "srp", file, "--sockets", 16, "--replicates", 0, "--no-report", "--out", out);
        assertThat(run.status()).isZero();
        assertThat(models(Tables.read(out.resolve("ranking.csv"))))
                .containsSubsequence("lognormal", "gamma", "loglogistic", "weibull", "exponential");
    }

    @Test
    void givesDifferencesWeightsTestsAndAWinnerToForecastWith() {
        Result result = select(
                QUICK.with(SelectionSettings.CRITERION, "bic").with(HistorySettings.SOCKETS, "16"),
                ModelKinds.SRP,
                Tables.dataSet("valve-seats.csv"));
        List<Cells> ranking = rows(result, "ranking");
        Cells best = ranking.get(0);
        assertThat(ranking)
                .extracting(row -> row.number("rank"))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, Families.basic().size())
                                .mapToObj(rank -> (double) rank)
                                .toList());
        for (Cells row : ranking) {
            double difference = row.number("bic") - best.number("bic");
            assertThat(row.number("difference"))
                    .isCloseTo(difference, within(1e-9))
                    .isNotNegative();
            assertThat(row.number("weight") / best.number("weight")).isCloseTo(Math.exp(-difference / 2), within(1e-9));
        }
        assertThat(ranking.stream().mapToDouble(row -> row.number("weight")).sum())
                .isCloseTo(1, within(1e-12));
        assertThat(rows(result, "tests"))
                .extracting(row -> row.text("full"))
                .containsExactly("weibull", "gamma", "lfr");
        FittedModel<?> winner = result.models().get(0);
        assertThat(winner.name()).isEqualTo(best.text("model"));
        assertThat(winner.draws()).hasSize(GroupFit.DRAWS);
        assertThat(result.warnings()).anyMatch(text -> text.contains("was not checked in full"));
    }

    @Test
    void callsADifferenceWithinMonteCarloErrorATie() {
        Settings bayes = Fits.bayes(QUICK, new Sampling(2, 100, 50, 1), List.of("shape=gamma(2,1)"))
                .with(BayesSettings.METHOD, "ml")
                .with(HistorySettings.SOCKETS, "16")
                .with(FamilySettings.DISTRIBUTIONS, "exponential, weibull, gamma");
        Result result = select(
                bayes.with(SelectionSettings.CRITERION, "lpml"), ModelKinds.SRP, Tables.dataSet("valve-seats.csv"));
        List<Cells> ranking = rows(result, "ranking");
        assertThat(ranking).allMatch(row -> row.text("method").equals("bayes") && row.number("mc_error") > 0);
        assertThat(ranking.get(0).number("lpml") - ranking.get(1).number("lpml"))
                .isCloseTo(ranking.get(1).number("difference"), within(1e-9));
        assertThat(ranking.get(0).text("tied_with")).contains(ranking.get(1).text("model"));
    }

    @Test
    void keepsFailedCandidatesAndFailedGroupsWithTheirReasons() {
        Settings grouped =
                QUICK.with(Role.GROUP.setting(), "plant").with(FamilySettings.DISTRIBUTIONS, "exponential, weibull");
        Table table = Tables.of("plant,time,status\nA,0,failed\nA,2,failed\nA,5,failed\nB,4,survived\n");
        Result result = select(grouped, ModelKinds.MASKED, table);
        List<Cells> ranking = rows(result, "ranking");
        assertThat(ranking)
                .extracting(row -> row.text("group") + row.text("rank"))
                .containsExactly("A1", "A", "B");
        assertThat(ranking.get(1).text("model")).isEqualTo("weibull");
        assertThat(ranking.get(1).text("notes")).contains("age 0");
        assertThat(ranking.get(2).text("notes")).contains("no failures");
        assertThat(result.models()).hasSize(1);
    }

    @Test
    void findsEachComponentsOwnFamily() {
        RandomGenerator random = Seeds.stream(1);
        var csv = new StringBuilder("time,candidates\n");
        for (int i = 0; i < 600; i++) {
            double seal = Families.LOGNORMAL.of(2.3, 2.5).draw(0, random);
            double pump = Families.WEIBULL.of(3, 30).draw(0, random);
            csv.append(Math.min(seal, pump)).append(',');
            csv.append(random.nextDouble() < 0.1 ? "pump|seal" : seal < pump ? "seal" : "pump")
                    .append('\n');
        }
        Result result = select(
                QUICK.with(FamilySettings.DISTRIBUTIONS, "weibull, lognormal"),
                ModelKinds.MASKED,
                Tables.of(csv.toString()));
        assertThat(models(result.table("ranking"))).hasSize(4).startsWith("pump=weibull; seal=lognormal");
    }

    @Test
    void rejectsTheBestOfBadLifetimesAndSaysWhere() {
        Settings chosen = CHECKED.with(FamilySettings.DISTRIBUTIONS, "weibull, gamma, lognormal");
        Result result = select(chosen, ModelKinds.MASKED, twoPopulations());
        assertThat(models(result.table("ranking"))).hasSize(3);
        assertThat(rows(result, "goodness_of_fit"))
                .singleElement()
                .matches(row -> row.get("rejected").equals(true));
        assertThat(result.models().get(0).warnings())
                .anyMatch(text -> text.matches(".*does not fit.* where it expects.*"));
    }

    @Test
    void triesFurtherFamiliesWhenTheBestBasicOneDoesNotFit() {
        Result result = select(CHECKED, ModelKinds.MASKED, twoPopulations());
        assertThat(models(result.table("ranking")))
                .hasSize(Families.all().size())
                .startsWith("weibull-mixture");
        assertThat(rows(result, "goodness_of_fit"))
                .singleElement()
                .matches(row -> row.get("rejected").equals(false));
        assertThat(rows(result, "tests"))
                .filteredOn(row -> row.text("full").equals("weibull-mixture"))
                .singleElement()
                .matches(row -> row.number("p_value") < 1e-4);
    }

    @Test
    void givesEachCandidateTheFixedValuesThatItHasAndTestsOnlyWhatStaysNested() {
        Result result = select(QUICK.with(FixedValues.FIX, "scale=25"), ModelKinds.MASKED, twoPopulations());
        assertThat(rows(result, "ranking"))
                .allMatch(row ->
                        row.number("parameters") == (Set.of("lognormal", "lfr").contains(row.text("model")) ? 2 : 1));
        assertThat(rows(result, "tests")).extracting(row -> row.text("full")).containsExactly("lfr");
        assertThatThrownBy(() -> select(QUICK.with(FixedValues.FIX, "shap=2"), ModelKinds.MASKED, twoPopulations()))
                .hasMessageContaining("no candidate has such a parameter");
    }

    @Test
    void aMixtureThatOnlyFitsAChanceClusterIsNotRanked() {
        Settings settings = CHECKED.with(FamilySettings.DISTRIBUTIONS, "weibull, weibull-mixture")
                .with(CovariateSettings.COVARIATE, "celsius:arrhenius");
        List<Cells> ranking = rows(select(settings, ModelKinds.MASKED, Tables.dataSet("motorettes.csv")), "ranking");
        assertThat(ranking).extracting(row -> row.text("model")).containsExactly("weibull", "weibull-mixture");
        assertThat(ranking.get(1).number("aic")).isLessThan(ranking.get(0).number("aic"));
        assertThat(ranking.get(1).number("rank")).isNaN();
        assertThat(ranking.get(1).text("notes")).contains("may be chance");
    }

    @Test
    void teardownsBringInMaskingByCauseAndTheTestAgreesWithTheFits() {
        Table table = Tables.dataSet("sim-masked-by-cause.csv");
        Result result = select(CHECKED.with(FamilySettings.DISTRIBUTIONS, "exponential"), ModelKinds.MASKED, table);
        Result fit =
                Fits.run(ModelKinds.MASKED, Settings.DEFAULTS.with(FamilySettings.DISTRIBUTION, "exponential"), table);
        assertThat(models(result.table("ranking"))).containsExactly("exponential-by-cause", "exponential");
        assertThat(rows(result, "tests").get(0).number("statistic"))
                .isCloseTo(rows(fit, "masking_test").get(0).number("statistic"), within(1e-6));
        assertThat(rows(result, "goodness_of_fit").get(0).number("failed_replicates"))
                .isZero();
    }

    private static Table twoPopulations() {
        RandomGenerator random = Seeds.stream(2);
        var csv = new StringBuilder("time\n");
        for (int i = 0; i < 120; i++) {
            csv.append(Families.WEIBULL.of(6, i % 2 == 0 ? 10 : 40).draw(0, random))
                    .append('\n');
        }
        return Tables.of(csv.toString());
    }

    /** After many renewals the failures come at a steady rate whatever the lifetime, and only their gaps tell. */
    @Test
    void rejectsAnExponentialForPartsThatWearOut() {
        Settings settings =
                CHECKED.with(HistorySettings.SOCKETS, "3").with(FamilySettings.DISTRIBUTIONS, "exponential");
        Result result = select(settings, ModelKinds.SRP, Tables.dataSet("sim-srp-long.csv"));
        assertThat(rows(result, "goodness_of_fit"))
                .anyMatch(row ->
                        row.text("aspect").equals("gaps") && row.get("rejected").equals(true));
    }

    @Test
    void findsASimulatedBathtubAndNoFaultWithIt() {
        Result result = select(CHECKED, ModelKinds.BATHTUB, Tables.dataSet("sim-bathtub.csv"));
        assertThat(models(result.table("ranking"))).hasSize(10).startsWith("bathtub");
        assertThat(rows(result, "tests"))
                .filteredOn(row -> row.text("full").equals("bathtub"))
                .hasSize(3)
                .allMatch(row -> row.number("p_value") < 0.05);
        assertThat(rows(result, "goodness_of_fit"))
                .hasSize(3)
                .noneMatch(row -> row.get("rejected").equals(true));
    }

    @Test
    void comparesSharedRatesTheSameOnAnyNumberOfThreads() {
        var analysis =
                new SelectorAnalysis<>(ModelKinds.EQUIVALENT, CHECKED.with(EquivalentSettings.SHARED_RATES, "2|3"));
        Result serial = analysis.run(Tables.dataSet("tan-2007.csv"), Execution.SERIAL);
        Result parallel = analysis.run(Tables.dataSet("tan-2007.csv"), Execution.of(3));
        assertThat(models(serial.table("ranking")))
                .containsExactlyInAnyOrder("one-rate", "shared-rates", "separate-rates");
        assertThat(rows(serial, "tests")).anyMatch(row -> row.text("method").equals("bootstrap"));
        for (String table : List.of("ranking", "tests", "goodness_of_fit")) {
            assertThat(rows(parallel, table)).isEqualTo(rows(serial, table));
        }
    }

    @Test
    void saysWhenACriterionCannotWorkForOneSystem() {
        var bathtub = ModelKinds.BATHTUB;
        Table pump = Tables.dataSet("pump.csv");
        assertThatThrownBy(() -> select(QUICK.with(SelectionSettings.CRITERION, "aicc"), bathtub, pump))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("too few systems for AICc");
        assertThat(select(QUICK.with(SelectionSettings.CRITERION, "bic"), bathtub, pump)
                        .warnings())
                .anyMatch(text -> text.contains("BIC hardly penalises"));
        assertThatThrownBy(() -> new SelectorAnalysis<>(bathtub, QUICK.with(SelectionSettings.CRITERION, "lpml")))
                .hasMessageContaining("--criterion");
    }
}
