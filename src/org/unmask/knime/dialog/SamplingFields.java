package org.unmask.knime.dialog;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.inference.covariate.Covariate;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.knime.base.DialogFields;
import org.unmask.message.Text;
import org.unmask.setting.Require;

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

    @Widget(title = "Draws per chain", description = """
            How many draws each chain keeps. Raise this if the node warns of too few \
            effective draws.""", advanced = true)
    int draws = BayesSettings.DRAWS.defaultValue();

    @Widget(title = "Burn-in", description = """
            The steps in which each chain tunes itself, and which it then discards.""", advanced = true)
    int burnIn = BayesSettings.BURN_IN.defaultValue();

    @Widget(title = "Thinning", description = "The steps for each draw that is kept.", advanced = true)
    int thinning = BayesSettings.THINNING.defaultValue();

    @Override
    public Map<String, String> entries() {
        Map<String, String> entries = DialogFields.super.entries();
        String lines = Stream.of(priors).map(PriorFields::text).collect(Collectors.joining("\n"));
        entries.put(PriorChoice.PRIOR.key(), lines);
        return entries;
    }

    /** Marks the field that decides whether fits are Bayesian: a fit's method, or a selection's criterion. */
    public interface Switch extends ParameterReference<String> {}

    /** Holds while fits are Bayesian. */
    public static final class IsBayes extends WordIs {
        IsBayes() {
            super(Switch.class, "bayes", "lpml");
        }
    }

    private static final class Defaults extends WordList {
        Defaults() {
            super(BayesSettings.DefaultPriors.class);
        }
    }

    /** One prior. Its form names the values that it takes, so that nobody has to remember their order. */
    @LoadDefaultsForAbsentFields
    static final class PriorFields implements NodeParameters {
        private static final String EFFECT = "effect";

        private static final List<String> FORMS = List.of(
                "gamma(mean, sd)",
                "gamma(shape, scale)",
                "normal(mean, sd)",
                "lognormal(mean, sd)",
                "lognormal(mu, sigma)",
                "uniform(lower, upper)",
                "triangular(lower, upper)",
                "triangular(lower, mode, upper)");

        @Widget(title = "Component", description = "Whose parameter it is. If empty, that of every component.")
        String component = "";

        @Widget(title = "Parameter", description = """
                Weibull, gamma and log-logistic lives have <tt>shape</tt> and <tt>scale</tt>; lognormal <tt>mu</tt> and
                <tt>sigma</tt>; exponential <tt>rate</tt>; linear failure rate <tt>alpha</tt> and <tt>beta</tt>.
                For an <tt>effect</tt>, name its covariate below.""")
        @ChoicesProvider(Parameters.class)
        String parameter = "shape";

        @Widget(title = "Covariate", description = """
                Only for an effect: the covariate, as in <tt>celsius</tt>, or its level, as in <tt>plant=B</tt>.""")
        String covariate = "";

        @Widget(title = "Form", description = "The prior's distribution, and the values that describe it.")
        @ChoicesProvider(Forms.class)
        String form = FORMS.get(0);

        @Widget(title = "Values", description = """
                In the form's order, separated by commas. For a shape of 2, give or take 0.5, choose
                <tt>gamma(mean, sd)</tt> and enter <tt>2, 0.5</tt>.""")
        String values = "";

        /** As the command line takes it. */
        String text() {
            Require.that(
                    FORMS.contains(form),
                    "the form of a prior",
                    "one of " + String.join(", ", FORMS),
                    Text.quoted(form));
            String[] words = form.split("\\W+");
            List<Double> numbers = Require.numbers(values, "the values of a prior");
            String expected = (words.length - 1) + " numbers, as in " + form;
            Require.that(numbers.size() == words.length - 1, "the values of a prior", expected, Text.quoted(values));
            String arguments = IntStream.range(0, numbers.size())
                    .mapToObj(i -> words[i + 1] + "=" + Text.exact(numbers.get(i)))
                    .collect(Collectors.joining(", "));
            String name = parameter.equals(EFFECT) ? Covariate.effectName(covariate.strip()) : parameter;
            return (component.isBlank() ? "" : component + ".") + name + "=" + words[0] + "(" + arguments + ")";
        }

        private static final class Parameters extends WordList {
            Parameters() {
                super(Stream.concat(PriorChoice.PARAMETERS.stream(), Stream.of(EFFECT))
                        .toList());
            }
        }

        private static final class Forms extends WordList {
            Forms() {
                super(FORMS);
            }
        }
    }
}
