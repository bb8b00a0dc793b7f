package org.unmask.model.masked.estimation;

import org.unmask.life.Jet;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Expansion;
import org.unmask.system.Hazards;

/**
 * A running sum of log-likelihood terms, with their derivatives in the coordinates of one component after another. The
 * Hessian is the components' own blocks plus a sum of outer products.
 */
final class LikelihoodSum {
    /** Each component's gradient and its own block of the Hessian. Their values count towards the sum too. */
    final Jet[] own;

    double value;

    /** Where each component's coordinates start, and at the end their number. */
    private final int[] starts;

    /** The lower triangle of the outer products; empty if no Hessian is wanted. */
    private final double[][] products;

    private final double[] shares;

    LikelihoodSum(Lifetime[] lives, boolean withHessian) {
        own = new Jet[lives.length];
        starts = new int[lives.length + 1];
        for (int j = 0; j < lives.length; j++) {
            own[j] = new Jet(lives[j].family().dimension());
            starts[j + 1] = starts[j] + own[j].dimension();
        }
        shares = new double[lives.length];
        products = new double[withHessian ? dimension() : 0][dimension()];
    }

    int dimension() {
        return starts[own.length];
    }

    /** Adds a multiple of the system's cumulative hazard. */
    void addCumulative(double weight, Hazards at) {
        for (int j = 0; j < own.length; j++) {
            own[j].add(weight, at.cumulative[j]);
        }
    }

    /** Adds a multiple of the gradient of the system's cumulative hazard to a vector. */
    void addCumulativeSlopes(double weight, Hazards at, double[] vector) {
        for (int j = 0; j < own.length; j++) {
            for (int i = 0; i < own[j].dimension(); i++) {
                vector[starts[j] + i] += weight * at.cumulative[j].slope(i);
            }
        }
    }

    /** Adds a multiple of log(sum of the candidates' hazards), and writes its gradient in their coordinates. */
    void addFailure(double weight, Hazards at, int[] candidates, double[] gradient) {
        double logSum = at.logSum(candidates, shares);
        value += weight * logSum;
        for (int j : candidates) {
            Jet rate = at.logRate[j];
            if (rate.value == Double.NEGATIVE_INFINITY) {
                // The jet holds the slopes of the hazard itself.
                for (int i = 0; i < rate.dimension(); i++) {
                    gradient[starts[j] + i] = rate.slope(i) * Math.exp(-logSum);
                    own[j].addSlope(i, weight * gradient[starts[j] + i]);
                }
            } else {
                for (int i = 0; i < rate.dimension(); i++) {
                    gradient[starts[j] + i] = shares[j] * rate.slope(i);
                }
                own[j].addExpDerivatives(weight * shares[j], rate);
            }
        }
        addProduct(-weight, gradient, candidates);
    }

    /** Adds a multiple of v v' to the Hessian, reading the coordinates of the given components, which ascend. */
    void addProduct(double weight, double[] v, int[] components) {
        if (products.length == 0) {
            return;
        }
        for (int a = 0; a < components.length; a++) {
            for (int i = starts[components[a]]; i < starts[components[a] + 1]; i++) {
                for (int b = 0; b <= a; b++) {
                    for (int k = starts[components[b]]; k < starts[components[b] + 1]; k++) {
                        products[i][k] += weight * v[i] * v[k];
                    }
                }
            }
        }
    }

    void add(LikelihoodSum other) {
        value += other.value;
        for (int j = 0; j < own.length; j++) {
            own[j].add(1, other.own[j]);
        }
        for (int i = 0; i < products.length; i++) {
            for (int k = 0; k <= i; k++) {
                products[i][k] += other.products[i][k];
            }
        }
    }

    /** Ends the sum. The Hessian is empty if none was wanted. */
    Expansion finish() {
        double[] gradient = new double[dimension()];
        for (int j = 0; j < own.length; j++) {
            value += own[j].value;
            for (int i = starts[j]; i < starts[j + 1]; i++) {
                gradient[i] = own[j].slope(i - starts[j]);
                for (int k = 0; k <= i && products.length > 0; k++) {
                    products[i][k] += k < starts[j] ? 0 : own[j].curvature(i - starts[j], k - starts[j]);
                    products[k][i] = products[i][k];
                }
            }
        }
        return new Expansion(value, gradient, products);
    }
}
