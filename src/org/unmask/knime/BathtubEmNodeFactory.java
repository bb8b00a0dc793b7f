package org.unmask.knime;

import java.util.List;
import org.unmask.knime.base.AnalysisNodeFactory;
import org.unmask.knime.base.Port;

/** Bathtub EM. */
public final class BathtubEmNodeFactory extends AnalysisNodeFactory {
    private static final NodeDefinition.Help HELP = new NodeDefinition.Help(
            "Bathtub EM",
            "bathtub.png",
            "Finds when a repaired system's early failures end and its wear-out begins.",
            """
            <p>Use this node for machines that are repaired and run on, to decide how long to burn them in and when to
            overhaul them. It fits a failure rate with three phases: early failures that die away by the age
            <tt>gamma0</tt>, random failures that come every <tt>eta0</tt> on average throughout, and wear-out that
            begins at the age <tt>gamma1</tt>. A phase that the data do not support is reported as absent.</p>
            <p>Connect the failures of one system or of a fleet, and execute. Open the view: the expected failures
            should follow the observed ones. The full model has seven parameters, so it needs dozens of failures.</p>
            <p>It assumes that:</p>
            <ul>
            <li>a repair leaves the system as old as it was, neither better nor worse, unless you choose another
            <i>Effect of a repair</i>;</li>
            <li>systems are independent of each other, and alike but for their covariates and any frailty;</li>
            <li>every failure between a system's entry and its end is in the table.</li>
            </ul>
            <p>If failed parts are replaced by new ones of one kind, use SRP Fit.</p>
            """,
            """
                    The findings in words, the bathtub with its phases marked, and the expected against the
                    observed failures.""",
            "reliability, repairable, Crow-AMSAA, power law, NHPP, burn-in, wear-out, intensity, ROCOF");

    @Override
    protected NodeDefinition definition() {
        List<Port> outputs = FitPorts.outputs(
                "For each failure, the probability that it was an early, a random or a wear-out failure.",
                Port.table("Intensity", """
                        By age, the failure rate and the failures expected of one system since it
                        was new, with limits."""),
                Port.table("Mission", """
                        The chance that a system of some age runs for some time without a failure,
                        with limits."""));
        return new NodeDefinition(HELP, NodeType.Learner, BathtubEmParameters.class, FitPorts.HISTORY, outputs);
    }
}
