package org.unmask.inference.bayes;

import static org.unmask.inference.bayes.PriorSettings.PRIOR;

import java.util.List;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.Parameter;
import org.unmask.message.Text;
import org.unmask.setting.Require;

/**
 * The user's prior for one parameter.
 *
 * @param component empty for every component that has the parameter and no prior of its own for it
 */
public record PriorChoice(String component, String parameter, Prior prior) {
    /** The parameters of all families, which are those that can be given a prior. */
    public static final List<String> PARAMETERS = Families.all().stream()
            .flatMap(family -> family.parameters().stream())
            .map(Parameter::name)
            .distinct()
            .toList();

    public PriorChoice {
        String key = Text.key(parameter);
        String expected = "one of " + String.join(", ", PARAMETERS);
        Require.that(PARAMETERS.contains(key), "the parameter of " + PRIOR, expected, Text.quoted(parameter));
        component = component.strip();
        parameter = key;
    }

    /** Reads {@code shape=gamma(2,1)} or {@code pump.shape=gamma(2,1)}. A component's name may hold any character. */
    static PriorChoice parse(String text) {
        int sign = text.lastIndexOf('=', text.lastIndexOf('('));
        String expected = "written like shape=gamma(2,1) or pump.scale=uniform(100,5000)";
        Require.that(sign > 0, PRIOR, expected, Text.quoted(text));
        int dot = text.lastIndexOf('.', sign);
        Prior prior = PriorText.parse(text.substring(sign + 1));
        return new PriorChoice(text.substring(0, Math.max(dot, 0)), text.substring(dot + 1, sign), prior);
    }

    /** Whether the family has the parameter. */
    public boolean suits(Family family) {
        return family.parameters().stream().anyMatch(own -> own.name().equals(parameter));
    }

    /** What it is for, as the user writes it. */
    public String label() {
        return component.isEmpty() ? parameter : component + "." + parameter;
    }
}
