package org.unmask.task.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.task.Analysis;
import org.unmask.task.Result;
import org.unmask.task.fit.FitAnalysis;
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

    public StudyAnalysis(ModelKind<?, ?> kind, Settings entered) {
        this.kind = kind;
        this.entered = entered;
        settings = StudySettings.of(entered);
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
    }

    /** Studies one of the fitted models if they are given, and else the model that the settings describe. */
    public Result run(Optional<List<FittedModel<?>>> fitted, Execution execution) {
        ModelSource<?> source = ModelSource.of(kind, entered, fitted);
        List<Experiment<?, ?>> experiments = experiments(source);
        requireRoom(experiments);
        int each = settings.dataSets();
        IntFunction<List<Trial>> trial = task -> experiments.get(task / each).run(seed(task % each), execution.quiet());
        List<List<Trial>> trials = execution.map("Simulating and fitting", experiments.size() * each, trial);
        List<TrialSeries> all = new ArrayList<>();
        List<Rows> scores = new ArrayList<>();
        List<Rows> estimates = new ArrayList<>();
        for (int i = 0; i < experiments.size(); i++) {
            for (TrialSeries series : experiments.get(i).score(trials.subList(i * each, (i + 1) * each))) {
                all.add(series);
                scores.add(StudyTables.studyRows(series).behind(i + 1));
                estimates.add(StudyTables.estimateRows(series, this::seed).behind(i + 1));
            }
        }
        List<OutputTable> tables = List.of(
                new OutputTable(outputs().get(0), Rows.concat(scores)),
                new OutputTable(outputs().get(1), Rows.concat(estimates)));
        Section section = new StudyFindings(settings, all).section(source.describe(), source.warnings());
        return new Result("Simulation study", tables, List.of(), List.of(section), Provenance.of(entered));
    }

    private long seed(int dataSet) {
        return Seeds.split(entered.get(CommonSettings.SEED), dataSet);
    }

    private List<Experiment<?, ?>> experiments(ModelSource<?> source) {
        List<Experiment<?, ?>> experiments = new ArrayList<>();
        for (GridPoint point : GridPoint.all(settings.factors())) {
            experiments.add(Experiment.of(point, point.applyTo(source), entered, settings));
        }
        settings.methods().forEach(method -> FitAnalysis.requireOffered(kind, method.fit(), method.bayes()));
        return experiments;
    }

    private void requireRoom(List<Experiment<?, ?>> experiments) {
        long quantities =
                experiments.stream().mapToLong(Experiment::quantityCount).sum();
        if (quantities * settings.methods().size() * settings.dataSets() > MOST_ESTIMATES) {
            throw new InputException(
                    "The study would hold more than " + Text.count(MOST_ESTIMATES, "estimate") + ".",
                    "Lower " + StudySettings.DATA_SETS + ", or study fewer scenarios (" + Factor.VARY.option() + ").");
        }
    }
}
