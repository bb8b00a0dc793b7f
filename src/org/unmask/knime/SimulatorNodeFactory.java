package org.unmask.knime;

import java.util.List;
import org.unmask.knime.base.AnalysisNodeFactory;
import org.unmask.knime.base.Port;

/** The Simulator. */
public final class SimulatorNodeFactory extends AnalysisNodeFactory {
    private static final NodeDefinition.Help HELP = new NodeDefinition.Help(
            "Simulator",
            "simulate.png",
            "Generates failure records from a known model, or studies how much data a fit needs.",
            """
            <p>Describe a model, or connect a fitted one, and the node writes the table that the matching fitting
            node reads. Use it to try a workflow before you have data, or to see whether a fitted model gives
            records that look like yours.</p>
            <p>With <b>Run a study</b> it answers "how many systems must I watch, and for how long?". For each
            scenario it simulates many data sets and fits each. It then reports the bias and error of the
            estimates, the width of their limits, how often those enclose the truth, and how many fits failed. No
            data set is discarded.</p>
            <p>The same seed gives the same numbers on any number of cores.</p>
            """,
            "What was simulated; for a study, its findings and how the limits narrow from one scenario to the next.",
            "reliability, Monte Carlo, sample size, test planning, generate, coverage, Weibull");

    @Override
    protected NodeDefinition definition() {
        Port model = Port.model("Model", "A fitted model to simulate instead of the one in the dialog.");
        List<Port> outputs = List.of(
                Port.table("Data", "The simulated history table or life table. Empty in a study."),
                Port.table("Study", """
                        For each scenario, method and quantity: bias, error, coverage and width.
                        Empty unless a study is run."""),
                Port.table("Estimates", "The estimates and limits from every data set of a study."),
                Port.CHART);
        return new NodeDefinition(HELP, NodeType.Source, SimulatorParameters.class, List.of(model.orNone()), outputs);
    }
}
