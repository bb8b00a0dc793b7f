package org.unmask.inference;

import org.unmask.life.Jet;

/**
 * Straightens the ridge between a lifetime's shape and scale. When few parts have failed, the data fix shape times (log
 * scale - pivot), where the pivot is a log age amid the failures. So as the shape falls, the log scale both runs away
 * and spreads out. That curved funnel slows Newton's method and traps a Markov chain. The log scale is therefore
 * replaced by a coordinate x, from which it follows as
 *
 * <pre>log scale = pivot + exp(power (s - anchor)) (offset + byX x + byS s)</pre>
 *
 * where s is the shape's coordinate.
 *
 * @param shape the index of s
 * @param scale the index of the log scale, and of x
 */
public record Ridge(int shape, int scale, double pivot, double power, double anchor, Distance distance) {
    /** The last factor of the formula. */
    record Distance(double offset, double byX, double byS) {}

    /** x = shape (pivot - log scale), given the indices of the log shape and the log scale. */
    public static Ridge about(int shape, int scale, double pivot) {
        return new Ridge(shape, scale, pivot, -1, 0, new Distance(0, -1, 0));
    }

    /** As {@link #about}, for a shape that is fixed. */
    public static Ridge withFixedShape(double logShape, int scale, double pivot) {
        return new Ridge(scale, scale, pivot, 0, 0, new Distance(0, -Math.exp(-logShape), 0));
    }

    /**
     * The ridge through a point, at which x equals the log scale to first order.
     *
     * @param power -1 if s is the logarithm of a shape, and 1 if it is that of a spread
     * @param slope of the log scale on s, along the ridge
     */
    public static Ridge through(double[] point, int shape, int scale, double power, double slope) {
        double pivot = point[scale] - slope / power;
        var distance = new Distance(slope * point[shape] - pivot, 1, -slope);
        return new Ridge(shape, scale, pivot, power, point[shape], distance);
    }

    /** The logarithm of the rate at which the log scale changes with x, less a constant. */
    public double logJacobian(double[] point) {
        return power * (point[shape] - anchor);
    }

    private double distanceAt(double[] straight) {
        return distance.offset + distance.byX * straight[scale] + distance.byS * straight[shape];
    }

    /** The log scale at a straightened point. */
    public double logScale(double[] straight) {
        return pivot + Math.exp(logJacobian(straight)) * distanceAt(straight);
    }

    /** x at a point that holds the log scale. */
    public double straightened(double[] point) {
        double away = (point[scale] - pivot) * Math.exp(-logJacobian(point));
        return (away - distance.offset - distance.byS * point[shape]) / distance.byX;
    }

    /** Turns derivatives in the log scale into derivatives in x, in place. The Hessian may be empty. */
    public void carryBack(double[] straight, double[] gradient, double[][] hessian) {
        double spread = Math.exp(logJacobian(straight));
        double byX = spread * distance.byX;
        double byS = spread * (power * distanceAt(straight) + distance.byS);
        var logScale = new Jet(2);
        logScale.set(0, byX, byS, 0, power * byX, power * (byS + spread * distance.byS));
        logScale.substituteInto(gradient, hessian, scale, shape);
    }

    /** As {@link #carryBack}, for the gradient of a log density, which gains that of {@link #logJacobian}. */
    public void carryBackDensity(double[] straight, double[] gradient) {
        carryBack(straight, gradient, new double[0][]);
        gradient[shape] += power;
    }
}
