package org.unmask.life;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Roots;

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

    /**
     * Writes log h and H at an age &gt; 0, with their derivatives in the coordinates. Where h is exactly zero, the
     * slopes written beside log h are those of h itself.
     */
    void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard);

    /** The inverse of {@link #cumulativeHazard}: infinite if that is never reached, and NaN if it is not defined. */
    default double ageAt(double cumulativeHazard) {
        return Roots.invert(this::cumulativeHazard, cumulativeHazard, 1);
    }

    /** The mean time to failure, which may be infinite. It is NaN if it cannot be computed. */
    default double mean() {
        return MomentMatching.moment(this, 1);
    }

    /** The age before which nothing fails. */
    default double threshold() {
        return 0;
    }

    /** The populations of parts that can fail. Their shares add up to less than 1 if other parts never do. */
    default List<Population> populations() {
        return List.of(new Population(1, this));
    }

    /** The distribution of {@code factor} times this lifetime. */
    default Lifetime rescaled(double factor) {
        double[] point = coordinates();
        double[] stretched = new double[point.length];
        Arrays.setAll(stretched, i -> family().coordinates().get(i).stretched(point[i], Math.log(factor)));
        return family().at(stretched, 0);
    }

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
        double age = ageAt(cumulativeHazard(survivedTo) - Math.log1p(-random.nextDouble()));
        if (Double.isNaN(age)) {
            throw new EstimationException(
                    "No age at failure can be drawn from the %s life %s. Try another distribution."
                            .formatted(family().title(), Arrays.toString(parameters())));
        }
        return age;
    }
}
