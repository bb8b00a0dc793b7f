package org.unmask.model.srp.estimation;

import org.unmask.life.Jet;

/** The log-likelihood of some systems with its derivatives, and the Monte Carlo error of those that were sampled. */
final class LikelihoodContribution {
    final Jet logLikelihood;

    /** The variance of the log-likelihood as its value, and the covariance of the score as its second derivatives. */
    final Jet variance;

    LikelihoodContribution(int dimension) {
        logLikelihood = new Jet(dimension);
        variance = new Jet(dimension);
    }

    void add(double times, LikelihoodContribution other) {
        logLikelihood.add(times, other.logLikelihood);
        variance.add(times * times, other.variance);
    }

    /** The Monte Carlo standard error of the log-likelihood. */
    double error() {
        return Math.sqrt(variance.value);
    }
}
