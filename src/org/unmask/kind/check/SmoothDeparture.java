package org.unmask.kind.check;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.unmask.kind.select.CountBins.Stretch;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Objective;
import org.unmask.numerics.Vectors;

/**
 * Neyman's smooth test on counts: the Poisson log-likelihood gained when the expected counts are multiplied by the
 * exponential of a cubic in their running share.
 *
 * @param terms for each bin, the powers of that share
 */
record SmoothDeparture(double[] observed, double[] expected, double[][] terms) implements Objective {
    static final int TERMS = 4;

    private static final Maximiser SEARCH = new Maximiser(1e-3, 20);
    private static final Bounds BOUNDS = Bounds.join(Collections.nCopies(TERMS, Bounds.between(-30, 30)));

    /** Twice the largest gain. */
    static double deviance(List<Stretch> bins) {
        double[] observed = bins.stream().mapToDouble(Stretch::observed).toArray();
        double[] expected =
                bins.stream().mapToDouble(Stretch::expectedWithLeeway).toArray();
        double total = Arrays.stream(expected).sum();
        double[][] terms = new double[bins.size()][];
        double passed = 0;
        for (int i = 0; i < terms.length; i++) {
            double x = (2 * passed + expected[i]) / total - 1;
            terms[i] = new double[] {1, x, x * x, x * x * x};
            passed += expected[i];
        }
        var departure = new SmoothDeparture(observed, expected, terms);
        return 2 * SEARCH.maximise(departure, new double[TERMS]).value();
    }

    @Override
    public Bounds bounds() {
        return BOUNDS;
    }

    @Override
    public Expansion expand(double[] point) {
        double gain = 0;
        double[] gradient = new double[TERMS];
        double[][] hessian = new double[TERMS][TERMS];
        for (int i = 0; i < terms.length; i++) {
            double logFactor = Vectors.dot(terms[i], point);
            double mean = expected[i] * Math.exp(logFactor);
            gain += observed[i] * logFactor - mean + expected[i];
            gradient = Vectors.along(gradient, terms[i], observed[i] - mean);
            for (int j = 0; j < TERMS; j++) {
                hessian[j] = Vectors.along(hessian[j], terms[i], -mean * terms[i][j]);
            }
        }
        return new Expansion(gain, gradient, hessian);
    }
}
