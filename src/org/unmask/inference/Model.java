package org.unmask.inference;

import java.util.Map;
import org.unmask.life.Lifetime;

/** How systems fail, with every parameter known: what a fit estimates, and what simulation and forecasts start from. */
public interface Model {
    /** All parameters, in the user's time unit. */
    double[] parameters();

    /** A model of the same form with other parameters. Throws {@link IllegalArgumentException} if they do not fit. */
    Model withParameters(double[] parameters);

    /**
     * The lifetimes that make up the model, by component and in the order of {@link #parameters()}, which their
     * families name. A model of one kind of part gives it an empty name.
     */
    default Map<String, Lifetime> lifetimes() {
        return Map.of();
    }
}
