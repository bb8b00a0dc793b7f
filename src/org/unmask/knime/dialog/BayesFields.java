package org.unmask.knime.dialog;

import java.util.List;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.analysis.bayes.BayesSettings;
import org.unmask.analysis.table.Require;

/** The choice between maximum likelihood and Bayes, and the priors and chains that go with Bayes. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Bayes.class)
public final class BayesFields implements NodeParameters {
    @Widget(title = "Method", description = """
            <i>Maximum likelihood</i> uses the data alone. <i>Bayes</i> also uses what you know beforehand, such as a
            predecessor's Weibull shape, which helps most when failures are few. Its estimates are posterior means, and
            its limits enclose the most probable values (HPD).""")
    @Layout(Sections.Estimation.class)
    @ChoicesProvider(Methods.class)
    @ValueReference(Chosen.class)
    String method = Require.id(BayesSettings.DEFAULTS.method());

    @Widget(title = "Priors", description = "What you know of a parameter before seeing the data.")
    @ArrayWidget(addButtonText = "Add prior", elementTitle = "Prior")
    PriorFields[] priors = {};

    @Widget(title = "Default priors", description = """
            For the parameters that have no prior above. <i>Weak</i> priors let the data decide, in any unit of time.
            <i>Gamma</i> priors have mean 1 and variance 100, and suit only ages that are near 1.""")
    @ChoicesProvider(Defaults.class)
    String defaultPriors = Require.id(BayesSettings.DEFAULTS.defaultPriors());

    @Widget(title = "Chains", description = """
                            How many independent runs the sampler makes. Their agreement (R-hat) shows whether it
                            has converged.""", advanced = true)
    int chains = BayesSettings.DEFAULTS.sampling().chains();

    @Widget(
            title = "Draws per chain",
            description = "How many draws each chain keeps. Raise this if the node warns of too few effective draws.",
            advanced = true)
    int draws = BayesSettings.DEFAULTS.sampling().draws();

    @Widget(
            title = "Burn-in",
            description = "The steps in which each chain tunes itself, and which it then discards.",
            advanced = true)
    int burnIn = BayesSettings.DEFAULTS.sampling().burnIn();

    @Widget(title = "Thinning", description = "The steps for each draw that is kept.", advanced = true)
    int thinning = BayesSettings.DEFAULTS.sampling().thinning();

    public BayesSettings toSettings() {
        BayesSettings.Method chosen = Require.oneOf(BayesSettings.Method.class, method, "the method (--method)");
        if (chosen != BayesSettings.Method.BAYES) {
            // The other fields are hidden, and what is left in them must not stop the node.
            return BayesSettings.DEFAULTS.withMethod(chosen);
        }
        return new BayesSettings(
                chosen,
                Stream.of(priors).map(PriorFields::choice).toList(),
                Require.oneOf(
                        BayesSettings.DefaultPriors.class, defaultPriors, "the default priors (--default-priors)"),
                new BayesSettings.Sampling(chains, draws, burnIn, thinning));
    }

    /** Holds while the method is Bayes. */
    public static final class IsBayes extends WordIs {
        IsBayes() {
            super(Chosen.class, BayesSettings.Method.BAYES);
        }
    }

    private interface Chosen extends ParameterReference<String> {}

    private static final class Methods extends WordList {
        Methods() {
            super(
                    List.of(BayesSettings.Method.values()),
                    Require::id,
                    method -> method == BayesSettings.Method.BAYES ? "Bayes" : "Maximum likelihood");
        }
    }

    private static final class Defaults extends WordList {
        Defaults() {
            super(BayesSettings.DefaultPriors.class);
        }
    }
}
