package org.unmask.knime;

import java.util.List;
import org.unmask.knime.base.AnalysisNodeFactory;
import org.unmask.knime.base.Port;

/** Equivalent-Failure EM. */
public final class EquivalentFailureEmNodeFactory extends AnalysisNodeFactory {
    private static final NodeDefinition.Help HELP = new NodeDefinition.Help(
            "Equivalent-Failure EM",
            "equivalent.png",
            "Estimates each component's failure rate from a mix of series and redundant systems.",
            """
            <p>Use this node when the same components were tested or used in different systems: some in series, some in
            parallel, some as 2-out-of-3, and each with its own set of components. It turns all records into so many
            <i>equivalent failures</i> in so much <i>equivalent time</i> for each component, as if that had been tested
            alone. Their ratio is its failure rate.</p>
            <p>Connect a table with one row for each system, and execute. A failure's candidates are the components
            whose failure may have been the one that stopped the system: in a parallel system, the last to fail.
            If you know the states of single components, list them in the columns <tt>known_working</tt> and
            <tt>known_failed</tt>.</p>
            <p>It assumes that:</p>
            <ul>
            <li>each component has a constant failure rate, the same in every system;</li>
            <li>components fail independently, redundant ones all run at once, and none is repaired;</li>
            <li>the true cause is among the candidates, and naming them favours none of them.</li>
            </ul>
            <p>For components that wear out in series systems, use Masked Series Fit.</p>
            """,
            "The findings in words, the rates and reliability with limits, and how the iteration reached them.",
            "reliability, failure rate, exponential, parallel, redundant, k-out-of-n, masked, MTBF");

    @Override
    protected NodeDefinition definition() {
        List<Port> outputs = FitPorts.outputs(
                """
                        For each failure, the probability that each of its candidates was the one that
                        stopped the system.""",
                Port.table("Equivalents", "Each component's equivalent failures and equivalent time on test."),
                Port.table("Trace", "The rates and the log-likelihood after each step of the iteration."));
        List<Port> all =
                FitPorts.after(outputs, Port.table("Cause ranges", """
                How many of the systems that failed each component stopped, by the fit, and the range that holds however
                the candidates were chosen."""), Port.table("System equivalents", """
                For one system of each input row, the equivalent failures and time of each of its components."""));
        return new NodeDefinition(HELP, NodeType.Learner, EquivalentFailureEmParameters.class, FitPorts.LIFE, all);
    }
}
