package org.unmask.inference;

import org.unmask.inference.covariate.Covariate;
import org.unmask.message.Text;

/**
 * A parameter as a user names it: {@code shape}, {@code pump.shape} or {@code pump.effect[plant=B]}.
 *
 * @param component empty for every component that has the parameter
 */
public record ParameterName(String component, String parameter) {
    private static final String EFFECT = Covariate.effectName("").replace("]", "");

    public ParameterName {
        component = component.strip();
        parameter = parameter.strip();
    }

    /** The names of a component, a covariate and a level may hold any character. */
    public static ParameterName parse(String text) {
        int effect = text.strip().endsWith("]") ? text.indexOf(EFFECT) : -1;
        int dot = text.lastIndexOf('.', effect < 0 ? text.length() : effect);
        return new ParameterName(text.substring(0, Math.max(dot, 0)), text.substring(dot + 1));
    }

    /** Whether it stands for this parameter of this component. Case plays no part. */
    public boolean covers(String otherComponent, String otherParameter) {
        boolean sameParameter = Covariate.isEffect(otherParameter)
                ? parameter.equalsIgnoreCase(otherParameter)
                : Text.key(parameter).equals(Text.key(otherParameter));
        return sameParameter && (component.isEmpty() || component.equalsIgnoreCase(otherComponent));
    }

    public boolean covers(ModelParameter slot) {
        return covers(slot.component(), slot.parameter().name());
    }

    /** As the user writes it. */
    @Override
    public String toString() {
        return component.isEmpty() ? parameter : component + "." + parameter;
    }
}
