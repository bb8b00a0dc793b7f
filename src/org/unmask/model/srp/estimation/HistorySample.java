package org.unmask.model.srp.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.life.Jet;
import org.unmask.numerics.LogSum;
import org.unmask.numerics.Vectors;

/**
 * Weighted draws of all that one system's record leaves open. They come in independent sets, whose differences show the
 * Monte Carlo error.
 */
interface HistorySample {
    /** Draws with the filter that suits the record. */
    static HistorySample of(InstalledParts parts, int sets, int setSize, RandomGenerator random, Execution execution) {
        return IncompleteFilter.isNeededFor(parts.history())
                ? new IncompleteFilter(parts, sets, setSize, random, execution)
                : new ParticleFilter(parts, sets, setSize, random, execution);
    }

    /** For each set, the logarithm of an unbiased estimate of the likelihood, in the user's time unit. */
    double[] logLikelihoods();

    /** A set's weighted mean of the complete-data likelihood's derivatives, each divided by that likelihood. */
    Jet moments(int set);

    /** For each recorded failure in the order of age, the probability that the part was itself a replacement. */
    double[] repeatProbabilities();

    /** The first set's draws of the parts in place at the end. */
    List<PartsInPlace> partsInPlace();

    /** The logarithm of an unbiased estimate of the likelihood, in the user's time unit. */
    default double logLikelihood() {
        double[] bySet = logLikelihoods();
        var sum = new LogSum();
        Arrays.stream(bySet).forEach(sum::add);
        double value = sum.value() - Math.log(bySet.length);
        return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    }

    /** Each set's share of the likelihood. */
    default double[] shares() {
        double[] bySet = logLikelihoods();
        double logTotal = logLikelihood() + Math.log(bySet.length);
        return Vectors.map(bySet, log -> Math.exp(log - logTotal));
    }

    /** The score by Fisher's identity and the Hessian by Louis's, with Monte Carlo variances between sets. */
    default LikelihoodContribution contribution() {
        double[] shares = shares();
        Jet[] moments =
                IntStream.range(0, shares.length).mapToObj(this::moments).toArray(Jet[]::new);
        int dimension = moments[0].dimension();
        var pooled = new Jet(dimension);
        for (int i = 0; i < shares.length; i++) {
            pooled.add(shares[i], moments[i]);
        }
        var variance = new Jet(dimension);
        double correction = shares.length / (shares.length - 1.0);
        for (int s = 0; s < shares.length; s++) {
            double excess = shares[s] - 1.0 / shares.length;
            variance.value += correction * (excess * excess);
            double[] error = new double[dimension];
            for (int i = 0; i < error.length; i++) {
                error[i] = shares[s] * (moments[s].slope(i) - pooled.slope(i));
                for (int j = 0; j <= i; j++) {
                    variance.addCurvature(i, j, correction * (error[i] * error[j]));
                }
            }
        }
        var logLikelihood = new Jet(dimension);
        logLikelihood.addLogDerivatives(pooled);
        // The draws' variance about their own mean falls short of the missing information by the variance of that mean.
        logLikelihood.add(1, variance);
        logLikelihood.value = logLikelihood();
        return new LikelihoodContribution(logLikelihood, variance);
    }
}
