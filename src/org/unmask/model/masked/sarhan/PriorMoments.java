package org.unmask.model.masked.sarhan;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.unmask.inference.bayes.Prior;
import org.unmask.numerics.LogSum;

/**
 * The integrals of x^k exp(-rate x) over a triangular or uniform prior, for x &ge; 0. Sarhan's Lemma 3 finds them as
 * differences of nearly equal numbers; here every term is positive.
 */
record PriorMoments(Prior prior, double[] corners) {
    /** Empty for a prior of another kind. Between the corners, the density is a straight line. */
    static Optional<PriorMoments> of(Prior prior) {
        if (prior instanceof Prior.Triangular triangle) {
            return Optional.of(between(prior, triangle.lower(), triangle.mode(), triangle.upper()));
        }
        return prior instanceof Prior.Uniform
                ? Optional.of(between(prior, prior.lower(), prior.upper()))
                : Optional.empty();
    }

    private static PriorMoments between(Prior prior, double... corners) {
        return new PriorMoments(
                prior,
                Arrays.stream(corners).map(x -> Math.max(0, x)).distinct().toArray());
    }

    /** The logarithms of the integrals, for as many powers k from 0 upward as there are log factorials. */
    double[] logs(double rate, double[] logFactorials) {
        LogSum[] sums = Stream.generate(LogSum::new).limit(logFactorials.length).toArray(LogSum[]::new);
        for (int i = 1; i < corners.length; i++) {
            // With x = from + width s, the binomial theorem leaves integrals over s from 0 to 1.
            double from = corners[i - 1];
            double width = corners[i] - from;
            double logFrom = Math.log(from);
            for (int j = 0; j < sums.length; j++) {
                double inner = new LogSum()
                        .add(prior.logDensity(from) + logKummer(j + 1, 2, rate * width))
                        .add(prior.logDensity(corners[i]) + logKummer(j + 2, 1, rate * width))
                        .value();
                double term = inner + (j + 1) * Math.log(width) - rate * from - logFactorials[j];
                for (int k = j; k < sums.length; k++) {
                    sums[k].add(term + logFactorials[k] - logFactorials[k - j] + (k == j ? 0 : (k - j) * logFrom));
                }
            }
        }
        return Arrays.stream(sums).mapToDouble(LogSum::value).toArray();
    }

    /** The logarithm of the integral of s^(a - 1) (1 - s)^(b - 1) exp(-z s) from 0 to 1, for b = 1 or 2. */
    private static double logKummer(int a, int b, double z) {
        if (z > a + 10 * Math.sqrt(a) + 50) {
            // The integrand has died away long before s = 1.
            return LogGamma.value(a) - a * Math.log(z) + (b == 2 ? Math.log1p(-a / z) : 0);
        }
        double term = b == 2 ? 1.0 / a / (a + 1) : 1.0 / a;
        double sum = 0;
        for (int n = 0; term > 1e-18 * sum; n++) {
            sum += term;
            term *= z * (b + n) / (a + b + n) / (n + 1);
        }
        return Math.log(sum) - z;
    }
}
