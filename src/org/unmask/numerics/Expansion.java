package org.unmask.numerics;

/** A function's value, gradient and full symmetric Hessian at one point. */
public record Expansion(double value, double[] gradient, double[][] hessian) {
    /** The expansion at a point where the function is minus infinity. */
    public static Expansion impossible(int dimension) {
        return new Expansion(Double.NEGATIVE_INFINITY, new double[dimension], new double[dimension][dimension]);
    }

    public boolean isFinite() {
        double sum = value;
        for (int i = 0; i < gradient.length; i++) {
            sum += gradient[i];
            for (double entry : hessian[i]) {
                sum += entry;
            }
        }
        return Double.isFinite(sum);
    }
}
