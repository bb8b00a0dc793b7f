package org.unmask.inference.bayes;

/**
 * Straightens the posterior of one lifetime. The data fix shape times (log scale - log age), so as the shape falls the
 * log scale both runs away and spreads out, in proportion to 1 / shape. With few failures that funnel traps a chain.
 * The change of variables undoes both effects, and to first order is the identity at the mode.
 *
 * @param shape the index of the log shape, or of log sigma
 * @param scale the index of the log scale
 * @param sign the power of the shape, or of sigma, by which the log scale spreads
 * @param slope of the log scale on the log shape, at the mode
 */
record Ridge(int shape, int scale, double sign, double slope, double[] mode) {
    private double rise(double[] straight) {
        return straight[shape] - mode[shape];
    }

    private double offset(double[] straight) {
        return straight[scale] - mode[scale] - slope * rise(straight);
    }

    double logJacobian(double[] straight) {
        return sign * rise(straight);
    }

    /** The log scale at a straightened position. */
    double bent(double[] straight) {
        double log = logJacobian(straight);
        return mode[scale] + slope * Math.expm1(log) / sign + Math.exp(log) * offset(straight);
    }

    /** Turns a gradient at the bent position into that at the straightened one, Jacobian included. */
    void straighten(double[] gradient, double[] straight) {
        gradient[scale] *= Math.exp(logJacobian(straight));
        gradient[shape] += sign * (gradient[scale] * offset(straight) + 1);
    }
}
