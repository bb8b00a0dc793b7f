package org.unmask.kind;

import java.util.List;
import java.util.Optional;
import org.unmask.inference.Model;
import org.unmask.kind.fit.GroupFit;
import org.unmask.result.Provenance;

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
public record FittedModel<M extends Model>(
        ModelKind<?, M> kind,
        String group,
        String name,
        String method,
        M estimate,
        List<M> draws,
        double oldestAge,
        List<String> warnings,
        Provenance provenance) {
    public FittedModel {
        draws = List.copyOf(draws);
        warnings = List.copyOf(warnings);
    }

    /** The model of a group's fit, under the given name. */
    public static <M extends Model> FittedModel<M> of(
            ModelKind<?, M> kind, String group, String name, GroupFit<M> fit, Provenance provenance) {
        String method = fit.summary().method();
        return new FittedModel<>(
                kind, group, name, method, fit.model(), fit.draws(), fit.oldestAge(), fit.warnings(), provenance);
    }

    /** This model as one of another kind; empty unless both kinds have the same type of model. */
    public <N extends Model> Optional<FittedModel<N>> as(ModelKind<?, N> other) {
        Class<N> type = other.modelType();
        if (!type.isInstance(estimate)) {
            return Optional.empty();
        }
        List<N> alike = draws.stream().map(type::cast).toList();
        return Optional.of(new FittedModel<>(
                other, group, name, method, type.cast(estimate), alike, oldestAge, warnings, provenance));
    }

    public FittedModel<M> withWarnings(List<String> others) {
        return new FittedModel<>(kind, group, name, method, estimate, draws, oldestAge, others, provenance);
    }
}
