package org.unmask.knime;

import java.util.List;
import org.unmask.knime.base.AnalysisNodeFactory;
import org.unmask.knime.base.Port;

/** Reliability Forecast. */
public final class ReliabilityForecastNodeFactory extends AnalysisNodeFactory {
    private static final NodeDefinition.Help HELP = new NodeDefinition.Help(
            "Reliability Forecast",
            "forecast.png",
            "Forecasts a fleet's failures, spares and cost from a fitted model.",
            """
            <p>Connect the model of any fitting node or of the Model Selector, and the fleet: either the table that was
            fitted, or rows of <tt>age</tt> and <tt>count</tt>. Enter the length of a period in the same unit as the
            ages.</p>
            <p>The limits are prediction limits: they cover both what is unknown about the model and the chance in which
            units happen to fail. What is counted follows the model:</p>
            <ul>
            <li>series and redundant systems: the first failures of the units that still work;</li>
            <li>parts in sockets: every replacement, given each system's history;</li>
            <li>repaired systems: every repair.</li>
            </ul>
            <p>It assumes that all units stay in service and age by one period in each period, and that the model also
            holds at ages beyond those in its data. The node warns when the forecast rests on that.</p>
            """,
            "The findings in words, and the expected failures by period and in total, with their limits.",
            "reliability, warranty cost, spare parts, prediction, preventive maintenance, replacement age, reserve");

    @Override
    protected NodeDefinition definition() {
        List<Port> inputs = List.of(
                Port.model("Model", "From a fitting node or the Model Selector."),
                Port.table("Fleet", "The table that was fitted, or rows of age and count."));
        List<Port> outputs = List.of(
                Port.table(
                        "Forecast",
                        "The failures to expect in each period, with limits, for each component and in total."),
                Port.table("Cumulative", """
                        The failures from now to the end of each period, the spares that cover
                        them, and their cost."""),
                Port.table("Risk", """
                        For each unit, the chance of a failure within the forecast, and how many to expect."""),
                Port.table("Replacement", """
                        The cheapest age for a planned replacement, and what it saves. It needs both costs."""),
                Port.CHART);
        return new NodeDefinition(HELP, NodeType.Predictor, ReliabilityForecastParameters.class, inputs, outputs);
    }
}
