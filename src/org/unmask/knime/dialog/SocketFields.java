package org.unmask.knime.dialog;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.knime.base.DialogFields;
import org.unmask.model.srp.estimation.LikelihoodMethod;

/** What an SRP fit needs to know whatever its distribution. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Model.class)
public final class SocketFields implements DialogFields {
    @Widget(title = "Sockets column", description = """
            How many of the parts the system holds, if that differs between systems.""")
    @Layout(Sections.Columns.class)
    @ChoicesProvider(ColumnList.OptionalNumbers.class)
    String socketsColumn = AUTOMATIC;

    @Widget(title = "Number of sockets", description = """
            How many of the parts one system holds, such as 16 for the cylinders of an engine. It is needed unless a
            sockets column gives it for every system.""")
    Optional<Integer> sockets = Optional.empty();

    @Widget(title = "Likelihood", description = """
            <i>Exact</i> adds up every way of assigning a system's failures to its sockets. <i>Sampled</i> draws such
            assignments at random, which copes with any number of failures; the summary gives its Monte Carlo error.
            <i>Auto</i> is exact for each system where that is affordable.""", advanced = true)
    @ChoicesProvider(Evaluations.class)
    String likelihood = LikelihoodMethod.LIKELIHOOD.defaultText();

    private static final class Evaluations extends WordList {
        Evaluations() {
            super(LikelihoodMethod.class);
        }
    }
}
