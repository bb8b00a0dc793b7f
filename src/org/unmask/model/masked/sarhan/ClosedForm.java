package org.unmask.model.masked.sarhan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.inference.bayes.Prior;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.numerics.LogSum;

/**
 * Sarhan's posterior for an {@link LfrPair}. Multiplied out, the hazards form a polynomial with positive coefficients
 * in (alpha1, beta1, alpha2, beta2), so every expectation is a sum of products of {@link PriorMoments}.
 */
public final class ClosedForm {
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
        logFactorials = new double[data.failures() + 3];
        Arrays.setAll(logFactorials, k -> LogGamma.value(k + 1));
        logEvidence = logIntegral(new int[PARAMETERS], new double[PARAMETERS]);
    }

    /** Empty unless the data, with these families, are an {@link LfrPair} and the priors allow the closed form. */
    public static Optional<ClosedForm> of(LifeData data, List<Family> families, List<Prior> priors) {
        return LfrPair.of(data, families).flatMap(pair -> of(pair, priors));
    }

    /** Empty unless all four priors are triangular or uniform, and the sums are affordable. */
    static Optional<ClosedForm> of(LfrPair data, List<Prior> priors) {
        List<PriorMoments> moments =
                priors.stream().flatMap(p -> PriorMoments.of(p).stream()).toList();
        boolean applies = moments.size() == PARAMETERS && terms(data) <= MOST_TERMS;
        return applies ? Optional.of(new ClosedForm(data, moments)) : Optional.empty();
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

    /**
     * All that the data say about two linear-failure-rate components in series, when every failure's age is known. The
     * likelihood is the product of the candidates' hazards at each failure, times exp(-(alpha1 + alpha2) exposure -
     * (beta1 + beta2) ageing). Times are in the user's unit.
     *
     * @param firstOnly the ages of the failures that the first component is known to have caused, with ties repeated
     * @param either the ages of the masked failures
     * @param exposure the sum over all systems of time - entry
     * @param ageing the sum over all systems of (time^2 - entry^2) / 2
     */
    record LfrPair(double[] firstOnly, double[] secondOnly, double[] either, double exposure, double ageing) {
        /** With more failures than this, the closed form costs more than it is worth. */
        private static final int MOST_FAILURES = 100_000;

        /** Empty unless the data, whose components have these families, are of this form. */
        static Optional<LfrPair> of(LifeData data, List<Family> families) {
            if (!families.equals(List.of(Families.LFR, Families.LFR))
                    || data.failures() > MOST_FAILURES
                    || IntStream.range(0, data.size()).anyMatch(row -> data.status(row) == LifeStatus.FAILED_BEFORE)) {
                return Optional.empty();
            }
            return Optional.of(
                    new LfrPair(ages(data, 0), ages(data, 1), ages(data, 0, 1), exposure(data, 1), exposure(data, 2)));
        }

        private static double[] ages(LifeData data, int... candidates) {
            return IntStream.range(0, data.size())
                    .filter(row -> Arrays.equals(data.candidates(row), candidates))
                    .flatMap(row -> IntStream.generate(() -> row).limit(data.count(row)))
                    .mapToDouble(data::time)
                    .toArray();
        }

        private static double exposure(LifeData data, int power) {
            IntToDoubleFunction ofRow =
                    row -> data.count(row) * (Math.pow(data.time(row), power) - Math.pow(data.entry(row), power));
            return IntStream.range(0, data.size()).mapToDouble(ofRow).sum() / power;
        }

        int failures() {
            return firstOnly.length + secondOnly.length + either.length;
        }
    }

    /**
     * The integrals of x^k exp(-rate x) over a triangular or uniform prior, for x &ge; 0. Sarhan's Lemma 3 finds them
     * as differences of nearly equal numbers; here every term is positive.
     */
    record PriorMoments(Prior prior, double[] corners) {
        /** Empty for a prior of another kind. Between the corners, the density is a straight line. */
        static Optional<PriorMoments> of(Prior prior) {
            if (prior instanceof Prior.Triangular triangle) {
                return between(prior, triangle.lower(), triangle.mode(), triangle.upper());
            }
            return prior instanceof Prior.Uniform ? between(prior, prior.lower(), prior.upper()) : Optional.empty();
        }

        private static Optional<PriorMoments> between(Prior prior, double... corners) {
            DoubleStream nonNegative = Arrays.stream(corners).map(x -> Math.max(0, x));
            return Optional.of(new PriorMoments(prior, nonNegative.distinct().toArray()));
        }

        /** The logarithms of the integrals, for as many powers k from 0 upward as there are log factorials. */
        double[] logs(double rate, double[] logFactorials) {
            LogSum[] sums = new LogSum[logFactorials.length];
            Arrays.setAll(sums, k -> new LogSum());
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
}
