package org.unmask.knime;

import java.util.List;
import org.unmask.knime.base.AnalysisNodeFactory;
import org.unmask.knime.base.Port;

/** Masked Series Fit. */
public final class MaskedSeriesFitNodeFactory extends AnalysisNodeFactory {
    private static final NodeDefinition.Help HELP = new NodeDefinition.Help(
            "Masked Series Fit",
            "masked.png",
            "Estimates each component's life when failures are only narrowed down to a set of suspects.",
            """
            <p>Use this node when a system fails as soon as any of its components does, and the repair report often
            names several suspects, such as "pump or seal". Dropping those failures, or blaming every suspect, gives
            wrong lives. This node shares each failure among its suspects as the data suggest.</p>
            <p>With known causes it is a competing-risks fit. Without a candidates column it is the ordinary Weibull (or
            other) fit of failures and suspensions. It also takes failures that were only found at an inspection, and
            systems that came under observation late.</p>
            <p>Connect a table with one row for each system, and execute. Open the view: the fitted curve should follow
            the steps of the data.</p>
            <p>It assumes that:</p>
            <ul>
            <li>the components fail independently, and only a system's first failure is in the table;</li>
            <li>the true cause is always among the suspects;</li>
            <li>a set of suspects would have been reported just as often whichever of them was the cause;</li>
            <li>how suspects are named has nothing to do with how long the components last.</li>
            </ul>
            <p>If later teardowns found some true causes, give them in a <tt>cause</tt> column. The node then tests the
            third assumption, and <i>Masking: by cause</i> does without it. Covariates such as load or plant, and
            parameters that are known (Weibayes), are set in the dialog.</p>
            <p>Components that are always suspected together cannot be told apart. The node names them, and estimates
            the rest. For redundant systems use Equivalent-Failure EM.</p>
            """,
            "The findings in words, reliability with limits over the data, a probability plot, and the causes ranked.",
            "reliability, Weibull, life data, censored, competing risks, failure mode, survival, MTTF, B10");

    @Override
    protected NodeDefinition definition() {
        List<Port> outputs = FitPorts.outputsWithBayes(
                "For each failure, the probability that each of its suspects was the cause.",
                Port.table("Shape test", """
                        The test of equal Weibull shapes; a small p-value speaks against them.
                        Empty unless a common shape is fitted."""));
        List<Port> all = FitPorts.after(outputs, Port.table("Cause ranges", """
                How many of the failures so far the fit puts down to each component, and the range that holds however
                the suspects were chosen."""), Port.table("Masking test", """
                The test that the suspects listed do not depend on the true cause; a small p-value speaks against it.
                Empty without teardowns."""));
        return new NodeDefinition(HELP, NodeType.Learner, MaskedSeriesFitParameters.class, FitPorts.LIFE, all);
    }
}
