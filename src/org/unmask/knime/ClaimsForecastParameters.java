package org.unmask.knime;

import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.unmask.execution.Execution;
import org.unmask.knime.base.DialogFields;
import org.unmask.knime.dialog.Sections;
import org.unmask.setting.CommonSettings;
import org.unmask.table.Column;
import org.unmask.task.Result;
import org.unmask.task.claims.ClaimsAnalysis;
import org.unmask.task.claims.ClaimsSettings;
import org.unmask.task.claims.ClaimsTables;
import org.unmask.task.forecast.ForecastSettings;
import org.unmask.task.warranty.WarrantyReader;

/** The dialog of Claims Forecast. */
@LoadDefaultsForAbsentFields
final class ClaimsForecastParameters extends WarrantyInputParameters {
    @Effect(predicate = IsNevada.class, type = Effect.EffectType.HIDE)
    ClaimChoiceFields claims = new ClaimChoiceFields();

    @Widget(title = "Usage per year", description = """
            The fleet's mean usage in the meter's unit. It is needed only if the warranty ends by the meter and the
            claims have no readings.""", advanced = true)
    @Layout(Sections.Observation.class)
    Optional<Double> usagePerYear = Optional.empty();

    @Widget(title = "Months to forecast", description = """
            Calendar months. If the as-of date does not end its month, the rest of that month is the first.""")
    @Layout(Sections.Outlook.class)
    int months = ClaimsSettings.MONTHS.defaultValue();

    @Widget(title = "Future shipments", description = """
            Units that are not in the table yet and will enter service in each month of the forecast, such as
            <tt>100, 120, 120</tt>. Each group gets so many.""", advanced = true)
    @Layout(Sections.Outlook.class)
    String shipments = ClaimsSettings.SHIPMENTS.defaultText();

    @Widget(title = "Level of the limits", description = """
            The chance that the claims will lie between the limits, such as 0.9.""", advanced = true)
    @Layout(Sections.Outlook.class)
    double confidence = ForecastSettings.CONFIDENCE.defaultValue();

    @Widget(title = "Seed", description = "Starts the random numbers behind the limits.", advanced = true)
    @Layout(Sections.Outlook.class)
    long seed = CommonSettings.SEED.defaultValue();

    @Widget(title = "Service level", description = """
            The chance that the stated number of spares suffices, such as 0.95.""", advanced = true)
    @Layout(Sections.Cost.class)
    double serviceLevel = ForecastSettings.SERVICE_LEVEL.defaultValue();

    @Widget(title = "Cost of a failure", description = """
            The cost of one claim, where the claims have no costs of their own.""", advanced = true)
    @Layout(Sections.Cost.class)
    Optional<Double> failureCost = Optional.empty();

    @Override
    public Plan plan(InputSpecs inputs) {
        checkPorts(inputs);
        ClaimsAnalysis analysis = analysis();
        List<Column> first = inputs.columns(UNITS);
        if (isNevada()) {
            return Plan.of(analysis, analysis.chartReader().check(first));
        }
        WarrantyReader reader = analysis.reader();
        return Plan.of(analysis, reader.checkUnits(first), reader.checkClaims(first, inputs.columns(CLAIMS)));
    }

    @Override
    public Result run(Inputs inputs, Execution execution) {
        return isNevada()
                ? analysis().run(inputs.table(UNITS), execution)
                : analysis().run(inputs.table(UNITS), inputs.table(CLAIMS), execution);
    }

    @Override
    public Optional<List<String>> alarms(Optional<Result> result) {
        return Optional.of(result.map(ClaimsTables::alarms).orElse(List.of()));
    }

    private ClaimsAnalysis analysis() {
        return new ClaimsAnalysis(
                isNevada()
                        ? DialogFields.read(ClaimsAnalysis.CHART_SETTINGS, this, nevada)
                        : DialogFields.read(ClaimsAnalysis.SETTINGS, this, columns, claims));
    }
}
