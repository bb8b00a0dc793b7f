package org.unmask.knime;

import java.util.List;
import org.unmask.knime.base.AnalysisNodeFactory;
import org.unmask.knime.base.Port;

/** SRP Fit. */
public final class SrpFitNodeFactory extends AnalysisNodeFactory {
    private static final NodeDefinition.Help HELP = new NodeDefinition.Help(
            "SRP Fit",
            "srp.png",
            "Estimates how long a part lasts when a system holds several and nobody noted which was replaced.",
            """
            <p>Use this node when a system holds several identical parts, such as an engine with 16 cylinders, and your
            records say when one was replaced but not which. A later failure may then be an old part or a young
            replacement, so an ordinary life fit is wrong. This node weighs every possibility; the model is known as a
            superposed renewal process.</p>
            <p>Connect a table of failures, enter the number of sockets, and execute. Open the view: the fitted curve
            should follow the fleet's observed failures.</p>
            <p>It assumes that:</p>
            <ul>
            <li>all parts are alike, and fail independently of each other;</li>
            <li>a failed part is replaced at once by a new one, and no other part is replaced;</li>
            <li>every failure while a system was observed is in the table, with its age or counted by period.</li>
            </ul>
            <p>If the system is repaired rather than given new parts, use Bathtub EM. Warranty Data makes the input
            from tables of units and claims.</p>
            """,
            """
                    The findings in words, the part's reliability and failure rate with limits, and the fleet's
                    observed against its fitted failures.""",
            "reliability, Weibull, renewal, superposed, socket, replacement, recurrent, MCF, warranty");

    @Override
    protected NodeDefinition definition() {
        List<Port> outputs = FitPorts.outputsWithBayes(
                "For each failure, the probability that the part was itself a replacement.",
                Port.table("Renewals", """
                        The system's expected age at the first, second and later failures in one socket."""));
        List<Port> all = FitPorts.after(
                outputs, Port.table("Trace", "The parameters and the log-likelihood after each step of the search."));
        return new NodeDefinition(HELP, NodeType.Learner, SrpFitParameters.class, FitPorts.HISTORY, all);
    }
}
