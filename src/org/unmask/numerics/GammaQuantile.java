package org.unmask.numerics;

/**
 * The gamma distribution of scale 1 by way of the normal one, whose cube it nearly is (Wilson and Hilferty 1931). From
 * a shape of 1 on, probabilities are right to 0.02, and from 10 on to 0.001.
 */
public final class GammaQuantile {
    private GammaQuantile() {}

    /** The quantile at which the standard normal distribution has z. */
    public static double at(double shape, double z) {
        double root = Math.max(0, 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape)));
        return shape * root * root * root;
    }

    /** The z of a quantile. */
    public static double z(double shape, double quantile) {
        return (Math.cbrt(quantile / shape) - 1 + 1 / (9 * shape)) * 3 * Math.sqrt(shape);
    }
}
