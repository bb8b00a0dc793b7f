package org.unmask.model.masked.estimation;

import java.util.Arrays;
import org.unmask.life.Jet;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Expansion;
import org.unmask.system.Hazards;

/**
 * A running sum of log-likelihood terms, with their derivatives in the coordinates of one component after another, and
 * then in the chances of the {@link MaskingSlots}. The Hessian is the components' own blocks plus a sum of outer
 * products.
 */
final class LikelihoodSum {
    /** Each component's gradient and its own block of the Hessian. Their values count towards the sum too. */
    final Jet[] own;

    double value;

    /** Where each component's coordinates start, and at the end their number. */
    private final int[] starts;

    /** The lower triangle of the outer products; empty if no Hessian is wanted. */
    private final double[][] products;

    private final double[] chances;
    private final double[] chanceSlopes;
    private final double[] pointGradient;
    private final double[] shares;
    private final int[] involved;
    private final boolean allPairs;

    LikelihoodSum(Lifetime[] lives, double[] chances, boolean withHessian) {
        this.chances = chances;
        chanceSlopes = new double[chances.length];
        own = new Jet[lives.length];
        starts = new int[lives.length + 1];
        boolean pairs = true;
        for (int j = 0; j < lives.length; j++) {
            own[j] = new Jet(lives[j].family().dimension());
            starts[j + 1] = starts[j] + own[j].dimension();
            pairs &= own[j].dimension() == 2;
        }
        shares = new double[lives.length];
        involved = new int[dimension()];
        pointGradient = new double[dimension()];
        allPairs = pairs && chances.length == 0;
        products = new double[withHessian ? dimension() : 0][dimension()];
    }

    int dimension() {
        return starts[own.length] + chances.length;
    }

    /** The chance that one of the suspects, given by its place among them, is listed as it was. */
    double chance(Suspects suspects, int place) {
        return suspects.dependsOnCause() ? chances[suspects.chances()[place]] : 1;
    }

    /** Adds a multiple of the term of a survivor, who has no suspects, or of a failure at a known age. */
    void addPoint(double weight, Hazards at, Suspects suspects) {
        addCumulative(-weight, at);
        if (suspects.components().length > 0) {
            Arrays.fill(pointGradient, 0);
            addFailure(weight, at, suspects, pointGradient);
        }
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
            at.cumulative[j].addGradientTo(weight, vector, starts[j]);
        }
    }

    /** Adds a multiple of log(sum of the suspects' hazards times chances), and its gradient to a vector of zeros. */
    void addFailure(double weight, Hazards at, Suspects suspects, double[] gradient) {
        int[] candidates = suspects.components();
        double logSum = at.logSum(candidates, shares);
        if (suspects.dependsOnCause()) {
            logSum += addChances(weight, at, suspects, logSum, gradient);
        }
        value += weight * logSum;
        for (int place = 0; place < candidates.length; place++) {
            int j = candidates[place];
            double chance = chance(suspects, place);
            Jet rate = at.logRate[j];
            if (rate.value == Double.NEGATIVE_INFINITY) {
                // The jet holds the slopes of the hazard itself.
                for (int i = 0; i < rate.dimension(); i++) {
                    gradient[starts[j] + i] = chance * rate.slope(i) * Math.exp(-logSum);
                    own[j].addSlope(i, weight * gradient[starts[j] + i]);
                }
            } else {
                rate.addGradientTo(chance * shares[j], gradient, starts[j]);
                own[j].addExpDerivatives(weight * chance * shares[j], rate);
            }
        }
        addProduct(-weight, gradient, candidates);
    }

    /**
     * Adds the derivatives that involve a chance, and returns the logarithm of the suspects' mean chance. Each share
     * becomes the hazard over the sum of hazards times chances.
     */
    private double addChances(double weight, Hazards at, Suspects suspects, double logHazard, double[] gradient) {
        int[] candidates = suspects.components();
        double mean = 0;
        for (int place = 0; place < candidates.length; place++) {
            mean += shares[candidates[place]] * chance(suspects, place);
        }
        for (int place = 0; place < candidates.length; place++) {
            int j = candidates[place];
            int chance = suspects.chances()[place];
            shares[j] /= mean;
            gradient[starts[own.length] + chance] = shares[j];
            chanceSlopes[chance] += weight * shares[j];
            if (products.length > 0) {
                Jet rate = at.logRate[j];
                double factor = rate.value == Double.NEGATIVE_INFINITY ? Math.exp(-logHazard) / mean : shares[j];
                rate.addGradientTo(weight * factor, products[starts[own.length] + chance], starts[j]);
            }
        }
        return Math.log(mean);
    }

    /** Adds a multiple of v v' to the Hessian, reading the chances and the given components, which ascend. */
    void addProduct(double weight, double[] v, int[] components) {
        if (products.length == 0) {
            return;
        }
        if (allPairs) {
            addProductOfPairs(weight, v, components);
            return;
        }
        int count = 0;
        for (int j : components) {
            for (int i = starts[j]; i < starts[j + 1]; i++) {
                count = addRowOfProduct(weight, v, i, count);
            }
        }
        for (int i = starts[own.length]; i < v.length; i++) {
            count = v[i] == 0 ? count : addRowOfProduct(weight, v, i, count);
        }
    }

    /** Takes and returns how many coordinates are involved so far. */
    private int addRowOfProduct(double weight, double[] v, int i, int count) {
        involved[count] = i;
        double[] row = products[i];
        double factor = weight * v[i];
        for (int k = 0; k <= count; k++) {
            row[involved[k]] += factor * v[involved[k]];
        }
        return count + 1;
    }

    /** The same for components of two coordinates each. Without it, the Weibull likelihood takes 1.2 times as long. */
    private void addProductOfPairs(double weight, double[] v, int[] components) {
        for (int a = 0; a < components.length; a++) {
            int i = 2 * components[a];
            double first = weight * v[i];
            double second = weight * v[i + 1];
            double[] firstRow = products[i];
            double[] secondRow = products[i + 1];
            for (int b = 0; b <= a; b++) {
                int k = 2 * components[b];
                firstRow[k] += first * v[k];
                firstRow[k + 1] += first * v[k + 1];
                secondRow[k] += second * v[k];
                secondRow[k + 1] += second * v[k + 1];
            }
        }
    }

    void add(LikelihoodSum other) {
        value += other.value;
        for (int j = 0; j < own.length; j++) {
            own[j].add(1, other.own[j]);
        }
        Arrays.setAll(chanceSlopes, i -> chanceSlopes[i] + other.chanceSlopes[i]);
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
        System.arraycopy(chanceSlopes, 0, gradient, starts[own.length], chances.length);
        for (int i = starts[own.length]; i < products.length; i++) {
            for (int k = 0; k < i; k++) {
                products[k][i] = products[i][k];
            }
        }
        return new Expansion(value, gradient, products);
    }
}
