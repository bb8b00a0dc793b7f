package org.unmask.task.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Provenance;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.task.Analysis;
import org.unmask.task.Result;
import org.unmask.task.simulate.ModelSource;
import org.unmask.task.simulate.SimulateAnalysis;

/**
 * Study mode of the Simulator: it simulates and fits many data sets in each scenario, to show how much data is needed.
 * Every scenario uses the same seeds, so its result does not depend on which others are in the grid.
 */
public final class StudyAnalysis implements Analysis {
    private static final long MOST_ESTIMATES = 10_000_000;

    private final ModelKind<?, ?> kind;
    private final Settings entered;
    private final StudySettings settings;
    private final long seed;

    public StudyAnalysis(ModelKind<?, ?> kind, Settings entered) {

        this.kind = kind;
        this.entered = entered;
        settings = StudySettings.of(entered);
        seed = entered.get(CommonSettings.SEED);
    }

    /** The settings that it offers for this kind: those of one simulation, and its own. */
    public static List<Setting<?>> settings(ModelKind<?, ?> kind) {
        return Setting.join(SimulateAnalysis.settings(kind), List.of(StudySettings.STUDY), StudySettings.ALL);
    }

    @Override
    public List<TableSpec> outputs() {
        return List.of(StudyTables.study(settings.factors()), StudyTables.estimates(settings.factors()));
    }

    /** Finds the faults of the model that the settings describe, and of its scenarios, without simulating. */
    public void check() {
        experiments(ModelSource.of(kind, entered, Optional.empty()));
        StudyMethod.all(settings, kind);
    }

    /** Studies one of the fitted models if they are given, and else the model that the settings describe. */
    public Result run(Optional<List<FittedModel<?>>> fitted, Execution execution) {
        ModelSource<?> source = ModelSource.of(kind, entered, fitted);
        var grid = new FactorGrid(settings.factors());
        List<List<Double>> points = grid.points();
        List<Experiment<?, ?>> experiments = experiments(source);
        List<StudyMethod> methods = StudyMethod.all(settings, kind);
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
                List.of(findings.section(source.formula(), source.warnings())),
                Provenance.of(entered));
    }

    private long seed(int dataSet) {
        return Seeds.split(seed, dataSet);
    }

    private List<Experiment<?, ?>> experiments(ModelSource<?> source) {
        var grid = new FactorGrid(settings.factors());
        List<Experiment<?, ?>> experiments = new ArrayList<>();
        for (List<Double> point : grid.points()) {
            experiments.add(Experiment.of(grid.scenario(source, point), entered, settings));
        }
        return experiments;
    }

    private void requireRoom(List<Experiment<?, ?>> experiments, List<StudyMethod> methods) {
        long quantities = experiments.stream()
                .mapToLong(experiment -> experiment.truths().size())
                .sum();
        if (quantities * methods.size() * settings.dataSets() > MOST_ESTIMATES) {
            throw new InputException(
                    "The study would hold more than " + Text.count(MOST_ESTIMATES, "estimate") + ".",
                    "Lower " + StudySettings.DATA_SETS + ", or study fewer scenarios (" + Factor.VARY.option() + ").");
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
