package org.unmask.task.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.unmask.data.history.HistorySettings;
import org.unmask.execution.Execution;
import org.unmask.kind.ModelKind;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.simulate.LifeGenerator;
import org.unmask.kind.simulate.ObservationWindow;
import org.unmask.life.FamilySettings;
import org.unmask.model.ModelKinds;
import org.unmask.model.bathtub.BathtubSettings;
import org.unmask.report.Report;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
import org.unmask.task.simulate.Scenario;
import org.unmask.task.simulate.SimulateAnalysis;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

class StudyAnalysisTest {
    private static final Map<Setting<?>, String> WALD =
            Map.of(StudySettings.INTERVALS, "wald", BathtubSettings.KNOWN_CHANGE_POINTS, "true");

    private static SimulateAnalysis simulation(ModelKind<?, ?> kind, String model, int systems, String end, long seed) {
        return new SimulateAnalysis(
                kind,
                Settings.DEFAULTS
                        .with(kind.simulation().formulaSetting(), model)
                        .with(Scenario.SYSTEMS, Integer.toString(systems))
                        .with(HistorySettings.SOCKETS, "2")
                        .with(LifeGenerator.MASKING, "0.3")
                        .with(ObservationWindow.END, end)
                        .with(CommonSettings.SEED, Long.toString(seed)));
    }

    private static Result study(
            SimulateAnalysis simulation, String vary, int dataSets, Map<Setting<?>, String> fitting, int threads) {
        Settings settings = simulation
                .settings()
                .with(Factor.VARY, vary)
                .with(StudySettings.DATA_SETS, Integer.toString(dataSets))
                .with(StudySettings.AGES, "0.5");
        for (var entry : fitting.entrySet()) {
            settings = settings.with(entry.getKey(), entry.getValue());
        }
        return new StudyAnalysis(simulation.kind(), settings).run(Optional.empty(), Execution.of(threads));
    }

    private static List<Cells> rows(Result result, String table, String parameter) {
        return Tables.rows(result.table(table)).stream()
                .filter(row -> row.text("parameter").equals(parameter))
                .toList();
    }

    /** From n complete lives of rate 1 the estimate is n / G, where G is gamma with shape n. */
    @Test
    void anExponentialRateHasItsKnownBiasErrorAndCoverage() {
        Result result = study(simulation(ModelKinds.EQUIVALENT, "a=exponential(1)", 10, "", 1), "", 2000, WALD, 2);
        Cells rate = rows(result, "study", "rate").get(0);
        var total = new GammaDistribution(10, 1);
        double margin = Math.exp(1.959964 / Math.sqrt(10));
        assertThat(rate.number("bias")).isCloseTo(1 / 9.0, within(4 * rate.number("bias_mc_error")));
        assertThat(rate.number("bias_mc_error")).isCloseTo(10 / (9 * Math.sqrt(8 * 2000)), withinPercentage(15));
        assertThat(rate.number("rmse")).isCloseTo(Math.sqrt(12 / 72.0), withinPercentage(15));
        assertThat(rate.number("coverage"))
                .isCloseTo(total.probability(10 / margin, 10 * margin), within(4 * rate.number("coverage_mc_error")));
        assertThat(rate.number("median_width"))
                .isCloseTo(10 / total.inverseCumulativeProbability(0.5) * (margin - 1 / margin), withinPercentage(4));
    }

    @Test
    void dataSetsWithoutFailuresStayInEveryShare() {
        Result result = study(simulation(ModelKinds.SRP, "weibull(1,10)", 5, "1", 1), "", 400, WALD, 1);
        Cells shape = rows(result, "study", "shape").get(0);
        List<Cells> trials = rows(result, "estimates", "shape");
        assertThat(trials).hasSize(400);
        long empty = trials.stream()
                .filter(trial -> trial.text("notes").contains("no failures"))
                .count();
        assertThat(empty / 400.0).isCloseTo(Math.exp(-1), within(4 * Math.sqrt(0.25 / 400)));
        assertThat(shape.number("failed_share")).isGreaterThanOrEqualTo(empty / 400.0);
        assertThat(shape.number("coverage"))
                .isCloseTo(shape.number("coverage_of_limits") * (1 - shape.number("no_limits_share")), within(1e-12));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("no failures"));
    }

    @Test
    void aTrialIsWhatTheNodeGivesForTheDataSetOfItsSeed() {
        String model = "a=weibull(2,1); b=weibull(1,2)";
        Result result = study(simulation(ModelKinds.MASKED, model, 60, "1.2", 1), "", 2, Map.of(), 1);
        Cells trial = rows(result, "estimates", "b10").get(4);
        long seed = Long.parseLong(trial.text("seed"));
        Result data = simulation(ModelKinds.MASKED, model, 60, "1.2", seed).run(Optional.empty(), Execution.SERIAL);
        Result fit = new FitAnalysis<>(ModelKinds.MASKED, Settings.DEFAULTS).run(data.table("data"), Execution.SERIAL);
        Cells own = Tables.parameter(fit, trial.text("component"), "b10");
        for (String column : List.of("estimate", "lower", "upper")) {
            assertThat(trial.number(column)).isEqualTo(own.number(column));
        }
    }

    @Test
    void theReliabilityErrorIsTheMeanOverTheObservedAges() {
        Result result = study(simulation(ModelKinds.SRP, "exponential(1)", 10, "2", 1), "", 5, WALD, 1);
        double sum = 0;
        for (Cells trial : rows(result, "estimates", "rate")) {
            double rate = trial.number("estimate");
            sum += Math.abs(-Math.expm1(-2 * rate) / rate + Math.expm1(-2)) / 2;
        }
        assertThat(rows(result, "study", "rate").get(0).number("reliability_mae"))
                .isCloseTo(sum / 5, withinPercentage(2));
    }

    @Test
    void aScenarioDependsNeitherOnThreadsNorOnTheRestOfTheGrid() {
        Map<Setting<?>, String> methods = Map.of(
                StudySettings.INTERVALS,
                "bca",
                FitSettings.REPLICATES,
                "40",
                BayesSettings.METHOD,
                "bayes",
                BayesSettings.CHAINS,
                "2",
                BayesSettings.DRAWS,
                "40",
                BayesSettings.BURN_IN,
                "40");
        SimulateAnalysis simulation = simulation(ModelKinds.MASKED, "a=exponential(1); b=exponential(2)", 30, "", 1);
        List<Cells> grid = rows(study(simulation, "systems=20,40; b.rate=2,3", 3, methods, 3), "study", "rate");
        List<Cells> alone = rows(study(simulation, "systems=20; b.rate=2", 3, methods, 1), "study", "rate");
        assertThat(grid.subList(0, 4)).isEqualTo(alone);
        assertThat(alone).extracting(row -> row.text("method")).containsExactly("bca", "bca", "bayes", "bayes");
        assertThat(grid.get(15).number("truth")).isCloseTo(3, within(1e-12));
        assertThat(grid.get(15).number("mean_failures")).isEqualTo(40);
    }

    @Test
    void aMistakenFamilyIsJudgedOnlyOnWhatHasATrueValue() {
        Map<Setting<?>, String> gamma =
                Map.of(StudySettings.INTERVALS, "wald", FamilySettings.FITTED_DISTRIBUTION, "gamma");
        Result result = study(simulation(ModelKinds.SRP, "weibull(2,1)", 20, "1", 1), "", 2, gamma, 1);
        assertThat(Tables.rows(result.table("study")))
                .extracting(row -> row.text("parameter"))
                .containsExactly("(all)", "mttf", "b10", "b50", "reliability(0.5)");
    }

    @Test
    void moreSystemsGiveNarrowerLimitsAndTheReportDrawsThem() {
        SimulateAnalysis simulation =
                simulation(ModelKinds.BATHTUB, ModelKinds.BATHTUB.simulation().example(), 1, "120", 1);
        Result result = study(simulation, "systems=10,40", 20, WALD, 2);
        List<Cells> eta0 = rows(result, "study", "eta0");
        assertThat(eta0.get(0).number("median_width") / eta0.get(1).number("median_width"))
                .isCloseTo(2, withinPercentage(15));
        assertThat(Report.draw(result, Execution.SERIAL).html()).contains("Width of the intervals");
    }
}
