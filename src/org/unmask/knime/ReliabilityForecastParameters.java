package org.unmask.knime;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.unmask.execution.Execution;
import org.unmask.knime.base.DialogFields;
import org.unmask.knime.dialog.CommonParameters;
import org.unmask.knime.dialog.FleetFields;
import org.unmask.knime.dialog.Sections;
import org.unmask.setting.CommonSettings;
import org.unmask.task.Result;
import org.unmask.task.forecast.ForecastAnalysis;
import org.unmask.task.forecast.ForecastSettings;

@LoadDefaultsForAbsentFields
final class ReliabilityForecastParameters extends CommonParameters {
    private static final int MODEL = 0;

    FleetFields fleet = new FleetFields();

    @Widget(title = "Length of a period", description = """
            In the unit of age that the model was fitted in: 30 is about a month if ages are in days.""")
    @Layout(Sections.Outlook.class)
    double period = ForecastSettings.PERIOD.defaultValue();

    @Widget(title = "Number of periods", description = "How far ahead to forecast.")
    @Layout(Sections.Outlook.class)
    int periods = ForecastSettings.PERIODS.defaultValue();

    @Widget(title = "Age limit", description = """
            Counts only the failures up to this age, such as the end of the warranty.""")
    @Layout(Sections.Outlook.class)
    Optional<Double> ageLimit = Optional.empty();

    @Widget(title = "Future shipments", description = """
            The new units that enter each group at the start of periods 1, 2 and so on, such as
            <tt>100, 120, 120</tt>.""")
    @Layout(Sections.Outlook.class)
    String shipments = ForecastSettings.SHIPMENTS.defaultText();

    @Widget(title = "Level of the limits", description = """
            The chance that the number of failures will lie between the limits, such as 0.9.""")
    @Layout(Sections.Outlook.class)
    double confidence = ForecastSettings.CONFIDENCE.defaultValue();

    @Widget(title = "Seed", description = """
            Starts the random numbers that are needed where it is unknown which socket \
            a failure was in.""", advanced = true)
    @Layout(Sections.Outlook.class)
    long seed = CommonSettings.SEED.defaultValue();

    @Widget(title = "Service level", description = """
            The chance that the stated number of spares suffices, such as 0.95.""")
    @Layout(Sections.Cost.class)
    double serviceLevel = ForecastSettings.SERVICE_LEVEL.defaultValue();

    @Widget(title = "Cost of a failure", description = """
            All that one failure costs, its repair included, in any currency.""")
    @Layout(Sections.Cost.class)
    Optional<Double> failureCost = Optional.empty();

    @Widget(title = "Cost of a planned replacement", description = """
            What it costs to replace a part before it fails. With both costs, the node finds the
            cheapest age for that.""")
    @Layout(Sections.Cost.class)
    Optional<Double> plannedCost = Optional.empty();

    @Override
    public Plan plan(InputSpecs inputs) {
        ForecastAnalysis analysis = analysis();
        return Plan.of(analysis, analysis.check(inputs.columns(FleetFields.PORT)));
    }

    @Override
    public Result run(Inputs inputs, Execution execution) {
        return analysis().run(inputs.models(MODEL).orElseThrow(), inputs.table(FleetFields.PORT), execution);
    }

    private ForecastAnalysis analysis() {
        return new ForecastAnalysis(DialogFields.read(ForecastSettings.ALL, this, fleet));
    }
}
