package org.unmask.task.simulate;

import java.util.ArrayList;
import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.message.Text;
import org.unmask.result.Section;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;
import org.unmask.task.Analysis;
import org.unmask.task.Result;

/** The Simulator: one data set, in the table that a fitting analysis reads. */
public record SimulateAnalysis(SimulateSettings settings) implements Analysis {
    @Override
    public List<TableSpec> outputs() {
        return List.of(new DataColumns(settings.kind(), settings.design(), settings.truth()).spec());
    }

    /** Finds what the design lacks for a described model, without simulating; it cannot see a fitted model. */
    public void check() {
        if (settings.source() instanceof SimulateSettings.Source.Described) {
            Scenario.of(settings.formula(List.of()), settings.design());
        }
    }

    /** The fitted models are only looked at if the settings name them as the source. */
    public Result run(List<FittedModel<?>> fitted, Execution execution) {
        Scenario scenario = Scenario.of(settings.formula(fitted), settings.design(fitted));
        long failures = scenario.failures(settings.seed(), execution);
        List<String> warnings = new ArrayList<>(settings.inheritedWarnings(fitted));
        if (failures == 0) {
            warnings.add("No system failed, so nothing can be fitted to these data. Simulate more, or for longer.");
        }
        var preview = new Preview(scenario, settings.seed());
        var section = new Section(
                "",
                List.of("Simulated %s with %s."
                        .formatted(Text.count(scenario.design().systems(), "system"), Text.count(failures, "failure"))),
                warnings,
                List.of("The model is " + scenario.formula() + ", and the seed is " + settings.seed() + "."),
                List.of(preview.firstRows(settings.truth())),
                preview.figures(failures));
        OutputTable data = scenario.data(settings.seed(), settings.truth(), execution);
        return new Result("Simulator", List.of(data), List.of(), List.of(section));
    }
}
