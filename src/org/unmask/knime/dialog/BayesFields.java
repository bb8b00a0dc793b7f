package org.unmask.knime.dialog;

import java.util.Map;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.BayesSettings.Method;

/** The choice between maximum likelihood and Bayes, with the priors and chains that go with Bayes. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Bayes.class)
public final class BayesFields extends SamplingFields {
    @Widget(title = "Method", description = """
            <i>Maximum likelihood</i> uses the data alone. <i>Bayes</i> also uses what you know beforehand, such as a
            predecessor's Weibull shape, which helps most when failures are few. Its estimates are posterior means, and
            its limits enclose the most probable values (HPD).""")
    @Layout(Sections.Estimation.class)
    @ChoicesProvider(Methods.class)
    @ValueReference(Switch.class)
    String method = BayesSettings.METHOD.defaultText();

    /** Without Bayes the other fields are hidden, and what is left in them must not stop the node. */
    @Override
    public Map<String, String> entries() {
        return BayesSettings.METHOD.parse(method) == Method.BAYES ? super.entries() : Map.of();
    }

    private static final class Methods extends WordList {
        Methods() {
            super(Method.class, method -> method == Method.BAYES ? "Bayes" : "Maximum likelihood");
        }
    }
}
