package org.unmask.kind;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.fit.GroupFit;
import org.unmask.result.Provenance;
import org.unmask.table.Covariates;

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
        M estimate = fit.oldestAtUse().isEmpty()
                ? fit.model()
                : Models.withEffects(fit.model(), fit.model().effects().withOldestAtUse(fit.oldestAtUse()));
        return new FittedModel<>(
                kind, group, name, method, estimate, fit.draws(), fit.oldestAge(), fit.warnings(), provenance);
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

    /** See {@link Effects#oldestAtUse}. */
    public Map<String, Double> oldestAtUse() {
        return estimate.effects().oldestAtUse();
    }

    /** The age from which the model extrapolates for some component of a unit with these covariates. */
    public double oldestAgeFor(Covariates unit) {
        Effects effects = estimate.effects();
        double[] condition = UnitCovariates.condition(effects, unit);
        return oldestAtUse().entrySet().stream()
                .mapToDouble(oldest -> oldest.getValue() * Math.exp(effects.logStretch(oldest.getKey(), condition)))
                .min()
                .orElse(oldestAge);
    }

    public FittedModel<M> withWarnings(List<String> others) {
        return new FittedModel<>(kind, group, name, method, estimate, draws, oldestAge, others, provenance);
    }
}
