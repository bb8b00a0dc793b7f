package org.unmask.model.masked.sarhan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.unmask.inference.bayes.Prior;
import org.unmask.numerics.LogSum;

/**
 * Sarhan's posterior for an {@link LfrPair}. Multiplied out, the hazards form a polynomial with positive coefficients
 * in (alpha1, beta1, alpha2, beta2), so every expectation is a sum of products of {@link PriorMoments}.
 */
final class ClosedForm {
    static final int PARAMETERS = 4;

    /** About a tenth of a second for each expectation. */
    private static final double MOST_TERMS = 3e7;

    /** Roughly how many terms one expectation adds up. */
    final double terms;

    private final List<PriorMoments> priors;
    private final double[] rates;
    private final double[] first;
    private final double[] second;
    private final double[] masked;
    private final double[] logFactorials;
    private final double logEvidence;

    private ClosedForm(LfrPair data, List<PriorMoments> priors) {
        this.priors = priors;
        terms = terms(data);
        rates = new double[] {data.exposure(), data.ageing(), data.exposure(), data.ageing()};
        first = logCoefficients(data.firstOnly());
        second = logCoefficients(data.secondOnly());
        masked = logCoefficients(data.either());
        logFactorials = IntStream.rangeClosed(0, data.failures() + 2)
                .mapToDouble(k -> LogGamma.value(k + 1))
                .toArray();
        logEvidence = logIntegral(new int[PARAMETERS], new double[PARAMETERS]);
    }

    /** Empty unless all four priors are triangular or uniform, and the sums are affordable. */
    static Optional<ClosedForm> of(LfrPair data, List<Prior> priors) {
        List<PriorMoments> moments =
                priors.stream().flatMap(p -> PriorMoments.of(p).stream()).toList();
        return moments.size() == PARAMETERS && terms(data) <= MOST_TERMS
                ? Optional.of(new ClosedForm(data, moments))
                : Optional.empty();
    }

    private static double terms(LfrPair data) {
        double all = data.failures();
        double either = data.either().length;
        return either * either * (all / 2 - either / 3) + 4 * all * all;
    }

    /** The logarithm of the posterior expectation of the product of parameter^power exp(-weight parameter). */
    double logExpectation(int[] powers, double[] weights) {
        return logIntegral(powers, weights) - logEvidence;
    }

    /** Entry i belongs to alpha^(n - i) beta^i in the product of alpha + beta age over the n ages. */
    private static double[] logCoefficients(double[] ages) {
        double[] logs = new double[ages.length + 1];
        Arrays.fill(logs, 1, logs.length, Double.NEGATIVE_INFINITY);
        for (int n = 0; n < ages.length; n++) {
            double logAge = Math.log(ages[n]);
            for (int i = n + 1; i > 0; i--) {
                logs[i] = new LogSum().add(logs[i]).add(logs[i - 1] + logAge).value();
            }
        }
        return logs;
    }

    private double logIntegral(int[] powers, double[] weights) {
        double[][] moments = new double[PARAMETERS][];
        for (int i = 0; i < PARAMETERS; i++) {
            double[] all = priors.get(i).logs(rates[i] + weights[i], logFactorials);
            moments[i] = Arrays.copyOfRange(all, powers[i], all.length);
        }
        double[][] ofFirst = knownFailureIntegrals(first, moments[0], moments[1]);
        double[][] ofSecond = knownFailureIntegrals(second, moments[2], moments[3]);
        // Of the n masked failures, k take a beta and the rest an alpha; q and p of those are the first component's.
        int n = masked.length - 1;
        var sum = new LogSum();
        for (int k = 0; k <= n; k++) {
            double ways = masked[k] + logFactorials[k] + logFactorials[n - k];
            for (int p = 0; p <= n - k; p++) {
                for (int q = 0; q <= k; q++) {
                    sum.add(ways + ofFirst[p][q] + ofSecond[n - k - p][k - q]);
                }
            }
        }
        return sum.value();
    }

    /** The log integral of a component's known failures times alpha^p beta^q / (p! q!), by p and q. */
    private double[][] knownFailureIntegrals(double[] known, double[] alphaMoments, double[] betaMoments) {
        int n = known.length - 1;
        double[][] logs = new double[masked.length][];
        for (int p = 0; p < logs.length; p++) {
            logs[p] = new double[masked.length - p];
            for (int q = 0; q < logs[p].length; q++) {
                var sum = new LogSum();
                for (int i = 0; i <= n; i++) {
                    sum.add(known[i] + alphaMoments[n - i + p] + betaMoments[i + q]);
                }
                logs[p][q] = sum.value() - logFactorials[p] - logFactorials[q];
            }
        }
        return logs;
    }
}
