package org.unmask.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.knime.base.Port;

/** The ports that fitting nodes share. */
final class FitPorts {
    static final List<Port> HISTORY = List.of(Port.table("History table", """
            One row for each failure, with the system and its age, and for each system the age at which its
            observation ended. Include the systems that never failed."""));

    static final List<Port> LIFE = List.of(Port.table("Life table", """
            One row for each system: its age, whether it failed, and which components are suspected. Include the
            systems that still work."""));

    private static final Port DRAWS =
            Port.table("Draws", "Every kept draw of every parameter. Empty unless the method is Bayes.");

    private static final Port DIAGNOSTICS = Port.table("Diagnostics", """
            Each parameter's prior, R-hat and effective sample size. Empty unless the method is Bayes.""");

    private static final Port CPO = Port.table("CPO", """
            How well the other systems predict each one; a very low value marks an outlier. Empty unless the method is
            Bayes.""");

    private static final Port RISKS = Port.table("Risks", """
            The posterior mean and variance (Bayes risk) of each parameter, and of reliability at the chosen ages.
            Empty unless the method is Bayes.""");

    private static final Port MODEL =
            Port.model("Model", "The fitted model of each group, for Reliability Forecast or the Simulator.");

    private static final Port PARAMETERS = Port.table("Parameters", """
            Each parameter, and what follows from them, such as the mean life (<tt>mttf</tt>) or the age by which 10%
            have failed (<tt>b10</tt>), with standard errors and limits.""");

    private static final Port RELIABILITY = Port.table(
            "Reliability", "The chance of surviving to each age, with limits, and the failure rate at that age.");

    private static final Port SUMMARY = Port.table("Summary", """
            One row for each group: the size of its data, the log-likelihood, the information criteria, and notes. A
            group that could not be fitted has the reason here.""");

    private static final Port OBSERVED = Port.table("Observed", """
            What the data show without any model, with limits. For a life table: the reliability of the system
            (Kaplan-Meier or Turnbull), and the share failed by each known cause. For a history table: the mean number
            of failures of a system up to each age.""");

    private static final Port EFFECTS = Port.table("Effects", """
            What each covariate does: the factor by which it multiplies a life, with limits and a likelihood-ratio
            test, and the tests of its form and of equal shapes across its levels. Empty without covariates.""");

    private FitPorts() {}

    /**
     * The four common tables, the node's own, the model, the chart, observed and effects. Saved workflows know a port
     * by its number, so any further one goes {@link #after} these.
     */
    static List<Port> outputs(String attribution, Port... own) {
        List<Port> ports = new ArrayList<>(List.of(PARAMETERS, RELIABILITY, SUMMARY));
        ports.add(Port.table("Attribution", attribution));
        ports.addAll(List.of(own));
        ports.addAll(List.of(MODEL, Port.CHART, OBSERVED, EFFECTS));
        return ports;
    }

    static List<Port> outputsWithBayes(String attribution, Port own) {
        return outputs(attribution, own, DRAWS, DIAGNOSTICS, CPO, RISKS);
    }

    static List<Port> after(List<Port> outputs, Port... later) {
        return Stream.concat(outputs.stream(), Stream.of(later)).toList();
    }
}
