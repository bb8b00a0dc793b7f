package org.unmask.model.masked.estimation;

import org.unmask.life.Jet;
import org.unmask.numerics.Expansion;
import org.unmask.system.Hazards;

/**
 * A running sum of log-likelihood terms and their derivatives. Component j has the slots 2j and 2j + 1 for its two
 * coordinates. The Hessian is the components' own blocks plus a sum of outer products.
 */
final class LikelihoodSum {
    /** Each component's gradient and its own block of the Hessian. Their values count towards the sum too. */
    final Jet[] own;

    double value;

    /** The lower triangle of the outer products; empty if no Hessian is wanted. */
    private final double[][] products;

    private final double[] shares;

    LikelihoodSum(int components, boolean withHessian) {
        own = new Jet[components];
        for (int j = 0; j < components; j++) {
            own[j] = new Jet();
        }
        shares = new double[components];
        products = new double[withHessian ? 2 * components : 0][2 * components];
    }

    /** Adds a multiple of the system's cumulative hazard. */
    void addCumulative(double weight, Hazards at) {
        for (int j = 0; j < own.length; j++) {
            own[j].add(weight, at.cumulative[j]);
        }
    }

    /** Adds a multiple of log(sum of the candidates' hazards), and writes its gradient in their slots. */
    void addFailure(double weight, Hazards at, int[] candidates, double[] gradient) {
        double logSum = at.logSum(candidates, shares);
        value += weight * logSum;
        for (int j : candidates) {
            Jet rate = at.logRate[j];
            double share = shares[j];
            if (rate.value == Double.NEGATIVE_INFINITY) {
                // Only a linear hazard, alpha + beta t, can be exactly zero, and there it still has a slope.
                gradient[2 * j] = Math.exp(-logSum);
                gradient[2 * j + 1] = at.age * gradient[2 * j];
            } else {
                gradient[2 * j] = share * rate.a;
                gradient[2 * j + 1] = share * rate.b;
                own[j].aa += weight * share * (rate.aa + rate.a * rate.a);
                own[j].ab += weight * share * (rate.ab + rate.a * rate.b);
                own[j].bb += weight * share * (rate.bb + rate.b * rate.b);
            }
            own[j].a += weight * gradient[2 * j];
            own[j].b += weight * gradient[2 * j + 1];
        }
        addProduct(-weight, gradient, candidates);
    }

    /** Adds a multiple of v v' to the Hessian, reading the slots of the given components, which ascend. */
    void addProduct(double weight, double[] v, int[] components) {
        if (products.length == 0) {
            return;
        }
        for (int a = 0; a < components.length; a++) {
            int slot = 2 * components[a];
            double first = weight * v[slot];
            double second = weight * v[slot + 1];
            double[] firstRow = products[slot];
            double[] secondRow = products[slot + 1];
            for (int b = 0; b <= a; b++) {
                int other = 2 * components[b];
                firstRow[other] += first * v[other];
                firstRow[other + 1] += first * v[other + 1];
                secondRow[other] += second * v[other];
                secondRow[other + 1] += second * v[other + 1];
            }
        }
    }

    void add(LikelihoodSum other) {
        value += other.value;
        for (int j = 0; j < own.length; j++) {
            own[j].add(1, other.own[j]);
        }
        for (int s = 0; s < products.length; s++) {
            for (int t = 0; t <= s; t++) {
                products[s][t] += other.products[s][t];
            }
        }
    }

    /** The sum in terms of coordinates. Slots may share a coordinate, and an unused slot has -1. */
    Expansion expansion(int[] coordinateOfSlot, int dimension) {
        double sum = value;
        double[] gradient = new double[dimension];
        double[][] hessian = new double[products.length == 0 ? 0 : dimension][dimension];
        for (int slot = 0; slot < coordinateOfSlot.length; slot++) {
            Jet jet = own[slot / 2];
            int i = coordinateOfSlot[slot];
            sum += slot % 2 == 0 ? jet.value : 0;
            if (i < 0) {
                continue;
            }
            gradient[i] += slot % 2 == 0 ? jet.a : jet.b;
            for (int other = 0; other <= slot && products.length > 0; other++) {
                int k = coordinateOfSlot[other];
                if (k >= 0) {
                    double entry = products[slot][other] + ownEntry(jet, slot, other);
                    hessian[i][k] += entry;
                    hessian[k][i] += other < slot ? entry : 0;
                }
            }
        }
        return new Expansion(sum, gradient, hessian);
    }

    private static double ownEntry(Jet jet, int slot, int other) {
        if (other == slot) {
            return slot % 2 == 0 ? jet.aa : jet.bb;
        }
        return other / 2 == slot / 2 ? jet.ab : 0;
    }
}
