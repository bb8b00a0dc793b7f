package org.unmask.model.srp.estimation;

import org.unmask.life.Jet;

/**
 * The log-likelihood of some systems with its derivatives, and the Monte Carlo error of those that were sampled.
 *
 * @param variance that of the log-likelihood as its value, and the covariance of the score as its second derivatives
 */
record LikelihoodContribution(Jet logLikelihood, Jet variance) {
    LikelihoodContribution(int dimension) {
        this(new Jet(dimension), new Jet(dimension));
    }

    void add(double weight, LikelihoodContribution other) {
        logLikelihood.add(weight, other.logLikelihood);
        variance.add(weight * weight, other.variance);
    }
}
