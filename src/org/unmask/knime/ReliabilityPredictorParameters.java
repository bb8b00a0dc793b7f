package org.unmask.knime;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.FitSettings;
import org.unmask.knime.base.DialogFields;
import org.unmask.knime.dialog.CommonParameters;
import org.unmask.knime.dialog.Sections;
import org.unmask.knime.dialog.UnitFields;
import org.unmask.setting.CommonSettings;
import org.unmask.table.Column;
import org.unmask.task.Result;
import org.unmask.task.predict.PredictorAnalysis;
import org.unmask.task.predict.PredictorSettings;

@LoadDefaultsForAbsentFields
final class ReliabilityPredictorParameters extends CommonParameters {
    private static final int MODEL = 0;

    @Widget(title = "Horizon", description = """
            The time ahead for which to give the chance of a failure, in the unit of age that the model was fitted in:
            365 is a year if ages are in days.""")
    @Layout(Sections.Outlook.class)
    double horizon = PredictorSettings.HORIZON.defaultValue();

    UnitFields units = new UnitFields();

    @Widget(title = "Confidence level", description = "That of the probability's limits, such as 0.95.")
    @Layout(Sections.Outlook.class)
    double confidence = FitSettings.CONFIDENCE.defaultValue();

    @Widget(title = "Seed", description = """
            Starts the random numbers that are needed where it is unknown which socket \
            a failure was in.""", advanced = true)
    @Layout(Sections.Outlook.class)
    long seed = CommonSettings.SEED.defaultValue();

    @Override
    public Plan plan(InputSpecs inputs) {
        PredictorAnalysis analysis = analysis();
        List<Column> columns = inputs.columns(UnitFields.PORT);
        return Plan.of(() -> analysis.outputs(columns), analysis.check(columns));
    }

    @Override
    public Result run(Inputs inputs, Execution execution) {
        return analysis().run(inputs.models(MODEL).orElseThrow(), inputs.table(UnitFields.PORT), execution);
    }

    private PredictorAnalysis analysis() {
        return new PredictorAnalysis(DialogFields.read(PredictorSettings.ALL, this, units));
    }
}
