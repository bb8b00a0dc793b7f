package org.unmask.life;

/** A share of all parts, and the life that they have. */
public record Population(double share, Lifetime life) {
    /** The logarithm of the density of failures at an age, among all parts. */
    double logDensity(double age) {
        double cumulative = life.cumulativeHazard(age);
        return cumulative == Double.POSITIVE_INFINITY
                ? Double.NEGATIVE_INFINITY
                : Math.log(share) + life.logHazard(age) - cumulative;
    }

    /** The share of all parts that belong to it and fail between two ages. */
    double failing(double from, double to) {
        double before = life.cumulativeHazard(from);
        double working = share * Math.exp(-before);
        return working > 0 ? -working * Math.expm1(before - life.cumulativeHazard(to)) : 0;
    }
}
