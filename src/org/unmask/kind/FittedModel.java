package org.unmask.kind;

import java.util.List;
import org.unmask.inference.Model;

/**
 * One group's model, as it is stored and passed on.
 *
 * @param group the group's name; empty for an ungrouped table
 * @param name what was fitted, as in the summary's {@code model} column
 * @param method how it was fitted, as in the summary's {@code method} column
 * @param draws equally likely models of the estimate's form, which carry the uncertainty of its parameters
 * @param oldestAge the greatest age in the data; beyond it the model extrapolates
 * @param warnings what the fit warned of, so that it can be repeated wherever the model is used
 */
public record FittedModel(
        String group,
        String name,
        String method,
        Model estimate,
        List<Model> draws,
        double oldestAge,
        List<String> warnings) {

    /** How many draws a fit stores. */
    public static final int DRAWS = 400;

    public FittedModel {
        draws = List.copyOf(draws);
        warnings = List.copyOf(warnings);
    }
}
