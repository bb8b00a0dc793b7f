package org.unmask.knime.dialog;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.inference.bayes.PriorSettings;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.knime.base.DialogFields;

/** The priors and chains of a Bayesian fit. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Bayes.class)
public class SamplingFields implements DialogFields {
    @Widget(title = "Priors", description = "What you know of a parameter before seeing the data.")
    @ArrayWidget(addButtonText = "Add prior", elementTitle = "Prior")
    PriorFields[] priors = {};

    @Widget(title = "Default priors", description = """
            For the parameters that have no prior above. <i>Weak</i> priors let the data decide, in any unit of time.
            <i>Gamma</i> priors have mean 1 and variance 100, and suit only ages that are near 1.""")
    @ChoicesProvider(Defaults.class)
    String defaultPriors = BayesSettings.DEFAULT_PRIORS.defaultText();

    @Widget(title = "Chains", description = """
            How many independent runs the sampler makes. Their agreement (R-hat) shows whether it
            has converged.""", advanced = true)
    int chains = BayesSettings.CHAINS.defaultValue();

    @Widget(
            title = "Draws per chain",
            description = "How many draws each chain keeps. Raise this if the node warns of too few effective draws.",
            advanced = true)
    int draws = BayesSettings.DRAWS.defaultValue();

    @Widget(title = "Burn-in", description = """
            The steps in which each chain tunes itself, and which it then discards.""", advanced = true)
    int burnIn = BayesSettings.BURN_IN.defaultValue();

    @Widget(title = "Thinning", description = "The steps for each draw that is kept.", advanced = true)
    int thinning = BayesSettings.THINNING.defaultValue();

    @Override
    public Map<String, String> entries() {
        Map<String, String> entries = DialogFields.super.entries();
        entries.put(
                PriorSettings.PRIOR.key(),
                Stream.of(priors).map(PriorFields::text).collect(Collectors.joining("\n")));
        return entries;
    }

    /** Marks the field that decides whether fits are Bayesian: a fit's method, or a selection's criterion. */
    public interface Switch extends ParameterReference<String> {}

    /** Holds while fits are Bayesian. */
    public static final class IsBayes extends WordIs {
        IsBayes() {
            super(Switch.class, BayesSettings.Method.BAYES, RankingCriterion.LPML);
        }
    }

    private static final class Defaults extends WordList {
        Defaults() {
            super(BayesSettings.DefaultPriors.class);
        }
    }
}
