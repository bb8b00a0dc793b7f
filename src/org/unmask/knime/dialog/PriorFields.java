package org.unmask.knime.dialog;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.message.Text;
import org.unmask.setting.Require;

/** One prior. Its form names the values that it takes, so that nobody has to remember their order. */
@LoadDefaultsForAbsentFields
final class PriorFields implements NodeParameters {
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
            <tt>sigma</tt>; exponential <tt>rate</tt>; linear failure rate <tt>alpha</tt> and <tt>beta</tt>.""")
    @ChoicesProvider(Parameters.class)
    String parameter = "shape";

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
                FORMS.contains(form), "the form of a prior", "one of " + String.join(", ", FORMS), Text.quoted(form));
        String[] words = form.split("\\W+");
        List<Double> numbers = Require.numbers(values, "the values of a prior");
        Require.that(
                numbers.size() == words.length - 1,
                "the values of a prior",
                (words.length - 1) + " numbers, as in " + form,
                Text.quoted(values));
        String arguments = IntStream.range(0, numbers.size())
                .mapToObj(i -> words[i + 1] + "=" + Text.exact(numbers.get(i)))
                .collect(Collectors.joining(", "));
        return (component.isBlank() ? "" : component + ".") + parameter + "=" + words[0] + "(" + arguments + ")";
    }

    private static final class Parameters extends WordList {
        Parameters() {
            super(PriorChoice.PARAMETERS);
        }
    }

    private static final class Forms extends WordList {
        Forms() {
            super(FORMS);
        }
    }
}
