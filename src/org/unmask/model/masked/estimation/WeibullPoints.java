package org.unmask.model.masked.estimation;

import java.util.Arrays;
import org.unmask.life.Jet;
import org.unmask.life.Lifetime;

/**
 * The points' terms when every component is Weibull, at one exponential for each point and component. With z = shape
 * (log age - location), H is exp(z) and h is shape exp(z) / age, so all derivatives follow from a few sums of powers
 * of z.
 */
final class WeibullPoints {
    private static final int BLOCK = 256;

    /** Below this, a sum of hazards has lost digits to underflow. */
    private static final double TINY = 1e-280;

    private final LikelihoodTerms terms;
    private final LikelihoodSum total;
    private final double[] logShapes;
    private final double[] shapes;
    private final double[] locations;
    private final double[][] powers;
    private final double[] gradient;
    private final double[] shares;
    private final Jet scratch = new Jet(2);

    /** For each component, the sums of 1, z and z^2 over the failures, each weighted by its share in them. */
    private final double[][] caused;

    WeibullPoints(Lifetime[] lives, LikelihoodTerms terms, LikelihoodSum total) {
        this.terms = terms;
        this.total = total;
        logShapes = new double[lives.length];
        shapes = new double[lives.length];
        locations = new double[lives.length];
        Arrays.setAll(logShapes, j -> lives[j].coordinates()[0]);
        Arrays.setAll(shapes, j -> Math.exp(logShapes[j]));
        Arrays.setAll(locations, j -> lives[j].coordinates()[1]);
        powers = new double[lives.length][Math.min(BLOCK, terms.points)];
        gradient = new double[2 * lives.length];
        shares = new double[lives.length];
        caused = new double[lives.length][3];
    }

    void add(int from, int to) {
        for (int first = from; first < to; first += BLOCK) {
            int count = Math.min(BLOCK, to - first);
            for (int j = 0; j < shapes.length; j++) {
                addCumulative(j, first, count);
            }
            addFailures(first, count);
        }
        for (int j = 0; j < shapes.length; j++) {
            double k = shapes[j];
            double[] z = caused[j];
            scratch.set(0, z[0] + z[1], -k * z[0], z[0] + 3 * z[1] + z[2], -k * (2 * z[0] + z[1]), k * k * z[0]);
            total.own[j].add(1, scratch);
        }
    }

    private void addCumulative(int j, int first, int count) {
        double k = shapes[j];
        double location = locations[j];
        double[] power = powers[j];
        double[] logAges = terms.logAges;
        double[] weights = terms.weights;
        for (int i = 0; i < count; i++) {
            power[i] = Math.exp(k * (logAges[first + i] - location));
        }
        double sum = 0;
        double sumZ = 0;
        double sumZz = 0;
        for (int i = 0; i < count; i++) {
            double z = k * (logAges[first + i] - location);
            double term = weights[first + i] * power[i];
            sum += term;
            sumZ += term * z;
            sumZz += term * z * z;
        }
        scratch.set(sum, sumZ, -k * sum, sumZ + sumZz, -k * (sum + sumZ), k * k * sum);
        total.own[j].add(-1, scratch);
    }

    private void addFailures(int first, int count) {
        double value = 0;
        for (int i = 0; i < count; i++) {
            int[] candidates = terms.suspects[terms.sets[first + i]].components();
            if (candidates.length == 0) {
                continue;
            }
            double logAge = terms.logAges[first + i];
            double weight = terms.weights[first + i];
            value += weight * (logSum(candidates, i, logAge) - logAge);
            for (int j : candidates) {
                double z = shapes[j] * (logAge - locations[j]);
                double part = weight * shares[j];
                double[] sums = caused[j];
                sums[0] += part;
                sums[1] += part * z;
                sums[2] += part * z * z;
                gradient[2 * j] = shares[j] * (1 + z);
                gradient[2 * j + 1] = -shares[j] * shapes[j];
            }
            total.addProduct(-weight, gradient, candidates);
        }
        total.value += value;
    }

    /** log(age times the candidates' summed hazard), leaving their shares of it. */
    private double logSum(int[] candidates, int i, double logAge) {
        if (candidates.length == 1) {
            shares[candidates[0]] = 1;
            return logTerm(candidates[0], logAge);
        }
        double offset = 0;
        double sum = 0;
        for (int j : candidates) {
            shares[j] = shapes[j] * powers[j][i];
            sum += shares[j];
        }
        if (sum < TINY) {
            offset = Arrays.stream(candidates)
                    .mapToDouble(j -> logTerm(j, logAge))
                    .max()
                    .orElseThrow();
            sum = 0;
            for (int j : candidates) {
                shares[j] = Math.exp(logTerm(j, logAge) - offset);
                sum += shares[j];
            }
        }
        double reciprocal = 1 / sum;
        for (int j : candidates) {
            shares[j] *= reciprocal;
        }
        return offset + Math.log(sum);
    }

    private double logTerm(int j, double logAge) {
        return logShapes[j] + shapes[j] * (logAge - locations[j]);
    }
}
