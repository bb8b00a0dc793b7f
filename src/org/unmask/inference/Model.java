package org.unmask.inference;

/** How systems fail, with every parameter known: what a fit estimates, and what simulation and forecasts start from. */
public interface Model {
    /** All parameters, in the user's time unit. */
    double[] parameters();

    /** A model of the same form with other parameters. Throws {@link IllegalArgumentException} if they do not fit. */
    Model withParameters(double[] parameters);
}
