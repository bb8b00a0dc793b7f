package org.unmask.knime;

import java.util.List;
import org.unmask.knime.base.AnalysisNodeFactory;
import org.unmask.knime.base.Port;

/** Reliability Predictor. */
public final class ReliabilityPredictorNodeFactory extends AnalysisNodeFactory {
    private static final NodeDefinition.Help HELP = new NodeDefinition.Help(
            "Reliability Predictor",
            "predict.png",
            "Appends each unit's risk and remaining life to a table, from a fitted model.",
            """
            <p>Connect the model of any fitting node or of the Model Selector, and a table of units with their
            <tt>age</tt> and the model's covariates, if it has any. Enter the horizon in the same unit as the ages. The
            table keeps its rows, RowIDs and columns, and gains:</p>
            <ul>
            <li>the <b>probability</b> of a failure within the horizon, with its limits;</li>
            <li>the median and the mean <b>remaining life</b>;</li>
            <li>the component that is the <b>likeliest cause</b> of such a failure.</li>
            </ul>
            <p>For systems that are repaired, these describe the next failure. Give the history table, and each system's
            own record is used.</p>
            <p>The new cells are missing for a unit that has failed, is retired, or is past the end of its cover, and
            for a row that cannot be read. A remaining life often reaches far beyond the ages in the model's data; the
            node warns when it does.</p>
            """,
            "The risk against age, and the units at the highest risk.",
            "reliability, remaining useful life, RUL, score, apply, risk, predictive maintenance, survival");

    @Override
    protected NodeDefinition definition() {
        List<Port> inputs = List.of(
                Port.model("Model", "From a fitting node or the Model Selector."),
                Port.table("Units", "Any table of units with their age, or the table that was fitted."));
        List<Port> outputs = List.of(
                Port.appended("Predictions", "The units, followed by their risk and remaining life."), Port.CHART);
        return new NodeDefinition(HELP, NodeType.Predictor, ReliabilityPredictorParameters.class, inputs, outputs);
    }
}
