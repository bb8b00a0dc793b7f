package org.unmask.knime;

import java.util.List;
import org.unmask.knime.base.AnalysisNodeFactory;
import org.unmask.knime.base.Port;

/** The Model Selector. */
public final class ModelSelectorNodeFactory extends AnalysisNodeFactory {
    private static final NodeDefinition.Help HELP = new NodeDefinition.Help(
            "Model Selector",
            "select.png",
            "Fits the candidate models to a table, ranks them, and checks the best against the data.",
            """
            <p>Use this node when you do not know which distribution or which phases to assume. Say what kind of
            data the table holds, and execute. The best model is at the model port, ready for Reliability
            Forecast.</p>
            <p>The candidates are:</p>
            <ul>
            <li>for parts in sockets, the basic distributions, and if none of them fits, those with a failure-free
            time, a weak share, two populations or a second shape;</li>
            <li>for series systems, the same, a common Weibull shape, and each component's own distribution;</li>
            <li>for series and redundant systems, separate and shared failure rates;</li>
            <li>for repaired systems, the bathtub, the bathtub without some of its phases, and the power law.</li>
            </ul>
            <p>In the ranking, a difference below about 2 means that the data cannot tell two models apart, and
            one above 10 rules a model out. Models that fit equally well can still forecast very differently
            beyond the ages in the data. The best of several bad models is still bad, so the node also checks the
            winner, and warns if it does not fit.</p>
            """,
            "The winner in words, the ranking, the tests, and the candidates drawn over the data.",
            "reliability, AIC, BIC, distribution wizard, best fit, goodness of fit, likelihood ratio, Weibull");

    @Override
    protected NodeDefinition definition() {
        List<Port> inputs =
                List.of(Port.table("Records", "A history table or a life table, as for the fitting nodes."));
        List<Port> outputs = List.of(
                Port.table("Ranking", """
                        Each group's candidates, best first, with differences and weights. One
                        that could not be fitted comes last, with the reason."""),
                Port.table("Tests", """
                        Likelihood-ratio tests between a model and a simpler form of it. A small
                        p-value speaks for the fuller one."""),
                Port.table("Goodness of fit", """
                        The checks of the winner. A small p-value means that the data do not look
                        like the model's."""),
                Port.table("Parameters", "The winner's estimates, with limits."),
                Port.model("Model", "The best model of each group, for Reliability Forecast or the Simulator."),
                Port.CHART);
        return new NodeDefinition(HELP, NodeType.Learner, ModelSelectorParameters.class, inputs, outputs);
    }
}
