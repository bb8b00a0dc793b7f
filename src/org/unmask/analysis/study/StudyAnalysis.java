package org.unmask.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unmask.analysis.Analysis;
import org.unmask.analysis.result.Result;
import org.unmask.analysis.simulate.Design;
import org.unmask.analysis.simulate.Formula;
import org.unmask.analysis.simulate.Scenario;
import org.unmask.analysis.simulate.SimulateSettings;
import org.unmask.analysis.table.InputException;
import org.unmask.analysis.table.OutputTable;
import org.unmask.analysis.table.Rows;
import org.unmask.analysis.table.TableSpec;
import org.unmask.analysis.table.Text;
import org.unmask.core.Execution;
import org.unmask.core.Seeds;
import org.unmask.core.model.FittedModel;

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
    public Result run(List<FittedModel> fitted, Execution execution) {
        var grid = new Grid(settings.factors());
        List<List<Double>> points = grid.points();
        List<Experiment<?>> experiments = experiments(fitted);
        List<Method> methods = methods(experiments);
        requireRoom(experiments, methods);
        int each = settings.dataSets();
        List<List<Trial>> trials = execution.map(
                "Simulating and fitting",
                points.size() * each,
                task -> experiments.get(task / each).run(seed(task % each), methods, execution.quiet()));
        List<Series> all = new ArrayList<>();
        for (int i = 0; i < points.size() * methods.size(); i++) {
            int scenario = i / methods.size();
            int method = i % methods.size();
            List<Trial> own = trials.subList(scenario * each, (scenario + 1) * each).stream()
                    .map(ofDataSet -> ofDataSet.get(method))
                    .toList();
            all.add(new Series(points.get(scenario), methods.get(method).name(), experiments.get(scenario), own));
        }
        List<OutputTable> tables = List.of(
                table(outputs().get(0), all, methods.size(), Series::studyRows),
                table(outputs().get(1), all, methods.size(), series -> series.estimateRows(this::seed)));
        var findings = new StudyFindings(settings, grid, all);
        return new Result(
                "Simulation study",
                tables,
                List.of(),
                List.of(findings.section(simulation.formula(fitted), simulation.inheritedWarnings(fitted))));
    }

    private List<Method> methods(List<Experiment<?>> experiments) {
        return Method.all(
                settings,
                simulation.kind(),
                experiments.get(0).subject().defaults().interval());
    }

    private long seed(int dataSet) {
        return Seeds.split(simulation.seed(), dataSet);
    }

    private List<Experiment<?>> experiments(List<FittedModel> fitted) {
        var grid = new Grid(settings.factors());
        Formula formula = simulation.formula(fitted);
        Design design = simulation.design(fitted);
        List<Experiment<?>> experiments = new ArrayList<>();
        for (List<Double> point : grid.points()) {
            Scenario scenario = grid.scenario(formula, design, point);
            experiments.add(new Experiment<>(scenario, subject(scenario), settings));
        }
        return experiments;
    }

    private Subject<?> subject(Scenario scenario) {
        return switch (simulation.kind()) {
            case SRP -> new SrpSubject(scenario, settings.fitting());
            case BATHTUB -> new BathtubSubject(scenario, settings.fitting());
            case MASKED -> new MaskedSubject(scenario, settings.fitting());
            case EQUIVALENT -> new EquivalentSubject(scenario);
        };
    }

    private void requireRoom(List<Experiment<?>> experiments, List<Method> methods) {
        long quantities = experiments.stream()
                .mapToLong(experiment -> experiment.truths().size())
                .sum();
        if (quantities * methods.size() * settings.dataSets() > MOST_ESTIMATES) {
            throw new InputException(
                    "The study would hold more than " + Text.count(MOST_ESTIMATES, "estimate") + ".",
                    "Lower the number of data sets (--data-sets), or study fewer scenarios (--vary).");
        }
    }

    private static OutputTable table(TableSpec spec, List<Series> all, int methods, Function<Series, Rows> rows) {
        return new OutputTable(
                spec,
                Rows.concat(IntStream.range(0, all.size())
                        .mapToObj(i -> rows.apply(all.get(i)).behind(i / methods + 1))
                        .toList()));
    }
}
