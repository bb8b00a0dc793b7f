package org.unmask.task.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.kind.FittedModel;
import org.unmask.kind.simulate.Formula;
import org.unmask.kind.simulate.SimulationDesign;
import org.unmask.kind.study.StudiedModel;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.bathtub.BathtubStudy;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.equivalent.EquivalentStudy;
import org.unmask.model.masked.MaskedStudy;
import org.unmask.model.srp.SrpStudy;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.system.ComponentModel;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.task.Analysis;
import org.unmask.task.Result;
import org.unmask.task.simulate.Scenario;
import org.unmask.task.simulate.SimulateSettings;

/**
 * Study mode of the Simulator: it simulates and fits many data sets in each scenario, to show how much data is needed.
 * Every scenario uses the same seeds, so its result does not depend on which others are in the grid.
 */
public record StudyAnalysis(SimulateSettings simulation, StudySettings settings) implements Analysis {
    private static final long MOST_ESTIMATES = 10_000_000;

    @Override
    public List<TableSpec> outputs() {
        return List.of(StudyTables.study(settings.factors()), StudyTables.estimates(settings.factors()));
    }

    /** Finds the faults of a described model and its scenarios without simulating; it cannot see a fitted model. */
    public void check() {
        if (simulation.source() instanceof SimulateSettings.Source.Described) {
            methods(experiments(List.of()));
        }
    }

    /** The fitted models are only looked at if the settings name them as the source. */
    public Result run(List<FittedModel<?>> fitted, Execution execution) {
        var grid = new FactorGrid(settings.factors());
        List<List<Double>> points = grid.points();
        List<Experiment<?>> experiments = experiments(fitted);
        List<StudyMethod> methods = methods(experiments);
        requireRoom(experiments, methods);
        int each = settings.dataSets();
        List<List<Trial>> trials = execution.map(
                "Simulating and fitting",
                points.size() * each,
                task -> experiments.get(task / each).run(seed(task % each), methods, execution.quiet()));
        List<TrialSeries> all = new ArrayList<>();
        for (int i = 0; i < points.size() * methods.size(); i++) {
            int scenario = i / methods.size();
            int method = i % methods.size();
            List<Trial> own = trials.subList(scenario * each, (scenario + 1) * each).stream()
                    .map(ofDataSet -> ofDataSet.get(method))
                    .toList();
            all.add(new TrialSeries(points.get(scenario), methods.get(method).name(), experiments.get(scenario), own));
        }
        List<OutputTable> tables = List.of(
                table(outputs().get(0), all, methods.size(), TrialSeries::studyRows),
                table(outputs().get(1), all, methods.size(), series -> series.estimateRows(this::seed)));
        var findings = new StudyFindings(settings, grid, all);
        return new Result(
                "Simulation study",
                tables,
                List.of(),
                List.of(findings.section(simulation.formula(fitted), simulation.inheritedWarnings(fitted))));
    }

    private List<StudyMethod> methods(List<Experiment<?>> experiments) {
        return StudyMethod.all(
                settings,
                simulation.kind(),
                experiments.get(0).subject().defaults().interval());
    }

    private long seed(int dataSet) {
        return Seeds.split(simulation.seed(), dataSet);
    }

    private List<Experiment<?>> experiments(List<FittedModel<?>> fitted) {
        var grid = new FactorGrid(settings.factors());
        Formula formula = simulation.formula(fitted);
        SimulationDesign design = simulation.design(fitted);
        List<Experiment<?>> experiments = new ArrayList<>();
        for (List<Double> point : grid.points()) {
            Scenario scenario = grid.scenario(formula, design, point);
            experiments.add(new Experiment<>(scenario, subject(scenario), settings));
        }
        return experiments;
    }

    private StudiedModel<?> subject(Scenario scenario) {
        var truth = scenario.formula().model();
        var fitting = settings.fitting();
        return switch (simulation.kind()) {
            case SRP -> new SrpStudy((RenewalModel) truth, fitting.family());
            case BATHTUB -> new BathtubStudy((IntensityModel) truth, scenario.horizon(), fitting.knownChangePoints());
            case MASKED -> new MaskedStudy((ComponentModel) truth, fitting.family(), fitting.replicates());
            case EQUIVALENT -> new EquivalentStudy((ComponentModel) truth);
        };
    }

    private void requireRoom(List<Experiment<?>> experiments, List<StudyMethod> methods) {
        long quantities = experiments.stream()
                .mapToLong(experiment -> experiment.truths().size())
                .sum();
        if (quantities * methods.size() * settings.dataSets() > MOST_ESTIMATES) {
            throw new InputException(
                    "The study would hold more than " + Text.count(MOST_ESTIMATES, "estimate") + ".",
                    "Lower the number of data sets (--data-sets), or study fewer scenarios (--vary).");
        }
    }

    private static OutputTable table(
            TableSpec spec, List<TrialSeries> all, int methods, Function<TrialSeries, Rows> rows) {
        return new OutputTable(
                spec,
                Rows.concat(IntStream.range(0, all.size())
                        .mapToObj(i -> rows.apply(all.get(i)).behind(i / methods + 1))
                        .toList()));
    }
}
