package org.unmask.inference;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.unmask.inference.covariate.Effects;
import org.unmask.life.Lifetime;

/**
 * How systems fail, with every parameter known: what a fit estimates, and what simulation and forecasts start from. A
 * model with covariates describes a unit at the use condition, and {@link Models#at} gives the model of any other.
 */
public interface Model {
    /** All parameters but the {@link #effects()}, in the user's time unit. */
    double[] parameters();

    /**
     * A model of the same form and effects with other parameters. Throws {@link IllegalArgumentException} if they do
     * not fit.
     */
    Model withParameters(double[] parameters);

    /**
     * The lifetimes that make up the model, by component and in the order of {@link #parameters()}, which their
     * families name. A model of one kind of part gives it an empty name.
     */
    default Map<String, Lifetime> lifetimes() {
        return Map.of();
    }

    default Effects effects() {
        return Effects.NONE;
    }

    /** The same model with other effects. Throws {@link IllegalArgumentException} if it can have none. */
    default Model withEffects(Effects effects) {
        if (!effects.isEmpty()) {
            throw new IllegalArgumentException("This kind of model has no covariates.");
        }
        return this;
    }

    /**
     * The model in which all of a component's ages are multiplied by a factor, given its name. A model without {@link
     * #lifetimes()} overrides this, and asks for the factor of the empty name.
     */
    default Model stretched(ToDoubleFunction<String> factor) {
        double[] stretched = parameters().clone();
        int from = 0;
        for (Map.Entry<String, Lifetime> life : lifetimes().entrySet()) {
            double[] own = life.getValue()
                    .rescaled(factor.applyAsDouble(life.getKey()))
                    .parameters();
            System.arraycopy(own, 0, stretched, from, own.length);
            from += own.length;
        }
        return withParameters(stretched);
    }
}
