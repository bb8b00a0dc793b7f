package org.unmask.model.srp.estimation;

import java.util.Map;
import java.util.OptionalInt;
import org.unmask.data.history.History;
import org.unmask.inference.Model;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.life.Lifetime;

/**
 * Systems that hold like parts in several sockets, each replaced by a new one when it fails.
 *
 * @param life that of a part at the use condition
 * @param sockets the number in a system, if all systems have the same
 */
public record RenewalModel(Lifetime life, OptionalInt sockets, Effects effects) implements Model {
    /** A model without covariates. */
    public RenewalModel(Lifetime life, OptionalInt sockets) {
        this(life, sockets, Effects.NONE);
    }

    /** The life of one system's parts, under its covariates. */
    public Lifetime lifeOf(History system) {
        return UnitCovariates.modelOf(this, system.covariates()).life;
    }

    public RenewalModel withLife(Lifetime other) {
        return new RenewalModel(other, sockets, effects);
    }

    @Override
    public Map<String, Lifetime> lifetimes() {
        return Map.of("", life);
    }

    @Override
    public double[] parameters() {
        return life.parameters();
    }

    @Override
    public RenewalModel withParameters(double[] parameters) {
        return withLife(life.family().of(parameters));
    }

    @Override
    public RenewalModel withEffects(Effects others) {
        return new RenewalModel(life, sockets, others);
    }
}
