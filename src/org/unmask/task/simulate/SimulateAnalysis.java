package org.unmask.task.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.kind.ModelKind;
import org.unmask.kind.simulate.DataColumns;
import org.unmask.kind.simulate.ObservationWindow;
import org.unmask.message.Text;
import org.unmask.result.Provenance;
import org.unmask.result.Section;
import org.unmask.setting.CommonSettings;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.CovariateColumn;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.task.Analysis;
import org.unmask.task.Result;

/** The Simulator: one data set, in the table that a fitting analysis reads. */
public record SimulateAnalysis(ModelKind<?, ?> kind, Settings settings) implements Analysis {
    public static final Setting<Boolean> TRUTH = Setting.of("--truth", "Add the hidden truth")
            .help("Add the hidden truth: each failure's socket, cause or phase.")
            .called("the hidden truth")
            .onOff();

    private static final int ROWS_SHOWN = 8;
    private static final int MOST_SYSTEMS_DRAWN = 2000;
    private static final double MOST_FAILURES_DRAWN = 100_000;

    /** The settings that it offers for this kind. */
    public static List<Setting<?>> settings(ModelKind<?, ?> kind) {
        return Setting.join(
                List.of(kind.simulation().formulaSetting()),
                kind.simulation().design(),
                CovariatePlan.SETTINGS,
                List.of(ModelSource.GROUP, Scenario.SYSTEMS, ObservationWindow.END, TRUTH, CommonSettings.SEED));
    }

    @Override
    public List<TableSpec> outputs() {
        return outputs(List.of());
    }

    /** The table that fitted models with these covariates give. */
    public List<TableSpec> outputs(List<CovariateColumn> fitted) {
        DataColumns columns = Scenario.columns(kind.simulation(), CovariatePlan.columns(fitted, settings), settings);
        return List.of(columns.withTruth(settings.get(TRUTH)).spec());
    }

    /** Finds the faults of the model that the settings describe, and what its design lacks, without simulating. */
    public void check() {
        new Scenario(ModelSource.of(kind, settings, Optional.empty()));
    }

    /** Simulates one of the fitted models if they are given, and else the model that the settings describe. */
    public Result run(Optional<List<FittedModel<?>>> fitted, Execution execution) {
        ModelSource<?> source = ModelSource.of(kind, settings, fitted);
        Scenario scenario = new Scenario(source);
        long systems = settings.get(Scenario.SYSTEMS);
        long seed = settings.get(CommonSettings.SEED);
        boolean truth = settings.get(TRUTH);
        long failures = scenario.failures(seed, execution);
        List<String> warnings = new ArrayList<>(source.warnings());
        if (failures == 0) {
            warnings.add("No system failed, so nothing can be fitted to these data. Simulate more, or for longer.");
        }
        long systemsDrawn = (long) Math.min(MOST_SYSTEMS_DRAWN, 1 + MOST_FAILURES_DRAWN * systems / failures);
        String finding =
                "Simulated " + Text.count(systems, "system") + " with " + Text.count(failures, "failure") + ".";
        List<String> notes = List.of("The model is " + source.describe() + ", and the seed is " + seed + ".");
        List<OutputTable> shown = List.of(firstRows(scenario.firstSystems(ROWS_SHOWN, seed, truth, Execution.SERIAL)));
        var section = new Section("", List.of(finding), warnings, notes, shown, scenario.figures(systemsDrawn, seed));
        OutputTable data = scenario.data(seed, truth, execution);
        return new Result("Simulator", List.of(data), List.of(), List.of(section), Provenance.of(settings));
    }

    private static OutputTable firstRows(OutputTable table) {
        List<Object[]> rows = new ArrayList<>();
        table.rows().writeTo(cells -> {
            if (rows.size() < ROWS_SHOWN) {
                rows.add(cells);
            }
        });
        return new OutputTable(new TableSpec("The first rows", table.columns()), Rows.of(rows));
    }
}
