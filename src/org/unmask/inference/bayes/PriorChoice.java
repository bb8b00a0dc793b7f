package org.unmask.inference.bayes;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unmask.inference.ParameterName;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;

/**
 * The user's prior for one parameter.
 *
 * @param component empty for every component that has the parameter and no prior of its own for it
 */
public record PriorChoice(String component, String parameter, Prior prior) {
    /** The parameters of all families. These and effects can be given a prior. */
    public static final List<String> PARAMETERS = Families.all().stream()
            .flatMap(family -> family.parameterNames().stream())
            .distinct()
            .toList();

    public static final Setting<List<PriorChoice>> PRIOR = Setting.of("--prior PRIOR", "Priors")
            .help("A prior, as in 'shape=gamma(4,0.5)' or 'pump.scale=uniform(100,5000)'; repeat it for more. One of "
                    + PriorText.FORMS + ".")
            .key("priors")
            .called("a prior")
            .lines(PriorChoice::parseAll);

    private static List<PriorChoice> parseAll(List<String> lines) {
        List<PriorChoice> choices = lines.stream().map(PriorChoice::parse).toList();
        Set<String> labels = new HashSet<>();
        for (PriorChoice choice : choices) {
            if (!labels.add(choice.label())) {
                throw new InputException(
                        Text.quoted(choice.label()) + " has two priors.",
                        "Remove one of them (" + PRIOR.option() + ").");
            }
        }
        return choices;
    }

    public PriorChoice {
        component = component.strip();
        if (!isIndexed(parameter)) {
            String expected = "one of " + String.join(", ", PARAMETERS) + ", or an effect such as effect[load]";
            Require.that(
                    PARAMETERS.contains(Text.key(parameter)),
                    "the parameter of " + PRIOR,
                    expected,
                    Text.quoted(parameter));
            parameter = Text.key(parameter);
        }
    }

    /** Whether a parameter belongs to no family, but is named after something in the data, as an effect is. */
    private static boolean isIndexed(String parameter) {
        return parameter.matches("(?s)\\w+\\[.+]");
    }

    /** Reads {@code shape=gamma(2,1)} or {@code pump.shape=gamma(2,1)}. A component's name may hold any character. */
    static PriorChoice parse(String text) {
        int sign = text.lastIndexOf('=', text.lastIndexOf('('));
        String expected = "written like shape=gamma(2,1) or pump.scale=uniform(100,5000)";
        Require.that(sign > 0, PRIOR, expected, Text.quoted(text));
        var name = ParameterName.parse(text.substring(0, sign));
        return new PriorChoice(name.component(), name.parameter(), PriorText.parse(text.substring(sign + 1)));
    }

    /** Whether a model of the family may have the parameter. */
    public boolean suits(Family family) {
        return isIndexed(parameter) || family.parameterNames().contains(parameter);
    }

    /** What it is for, as the user writes it. */
    public String label() {
        return component.isEmpty() ? parameter : component + "." + parameter;
    }
}
