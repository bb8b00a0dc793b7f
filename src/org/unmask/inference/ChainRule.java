package org.unmask.inference;

import org.unmask.life.Jet;

/** Changes one variable of a function whose derivatives are known. */
final class ChainRule {
    private ChainRule() {}

    /**
     * Replaces the variable y at an index by a new one, x, in place. The Hessian may be empty.
     *
     * @param y the derivatives of y in x and in one other variable
     */
    static void substitute(double[] gradient, double[][] hessian, int index, int other, Jet y) {
        if (hessian.length > 0) {
            for (double[] row : hessian) {
                row[other] += y.slope(1) * row[index];
                row[index] *= y.slope(0);
            }
            for (int i = 0; i < gradient.length; i++) {
                hessian[other][i] += y.slope(1) * hessian[index][i];
                hessian[index][i] *= y.slope(0);
            }
            hessian[index][index] += y.curvature(0, 0) * gradient[index];
            hessian[other][other] += y.curvature(1, 1) * gradient[index];
            hessian[other][index] += y.curvature(1, 0) * gradient[index];
            hessian[index][other] = hessian[other][index];
        }
        gradient[other] += y.slope(1) * gradient[index];
        gradient[index] *= y.slope(0);
    }
}
