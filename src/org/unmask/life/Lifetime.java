package org.unmask.life;

import java.util.random.RandomGenerator;

/**
 * The distribution of a part's age at failure. It is immutable, and is defined by its log hazard and cumulative hazard,
 * which stay exact where density and reliability underflow.
 */
public interface Lifetime {
    Family family();

    /** The values of {@link Family#parameters()}. */
    double[] parameters();

    /** The same parameters as the optimiser sees them; {@link Family#at} is the inverse. */
    double[] coordinates();

    /** log h(age), for age &ge; 0. At 0 it is the limit, which may be infinite. */
    double logHazard(double age);

    /** H(age) = -log R(age), for age &ge; 0. */
    double cumulativeHazard(double age);

    /** Writes log h and H at an age &gt; 0, with their derivatives in the coordinates. */
    void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard);

    /** The inverse of {@link #cumulativeHazard}. */
    double ageAt(double cumulativeHazard);

    /** The mean time to failure, which may be infinite. */
    double mean();

    /** The distribution of {@code factor} times this lifetime. */
    Lifetime rescaled(double factor);

    default double hazard(double age) {
        return Math.exp(logHazard(age));
    }

    default double reliability(double age) {
        return Math.exp(-cumulativeHazard(age));
    }

    /** The age by which the given share has failed: B10 is {@code quantile(0.1)}. */
    default double quantile(double share) {
        return ageAt(-Math.log1p(-share));
    }

    /** Draws the age at failure of a part that has survived to the given age. */
    default double draw(double survivedTo, RandomGenerator random) {
        return ageAt(cumulativeHazard(survivedTo) - Math.log1p(-random.nextDouble()));
    }
}
