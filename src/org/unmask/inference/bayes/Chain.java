package org.unmask.inference.bayes;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.unmask.execution.Execution;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Vectors;

/**
 * One Markov chain and its Metropolis-Hastings moves. A noisy density is estimated once for each position, and that
 * estimate is kept until the chain moves on. The chain then still converges to the exact posterior (the pseudo-marginal
 * method of Andrieu and Roberts 2009).
 */
final class Chain {
    private static final double WANTED_ACCEPTANCE = 0.85;
    private static final int MOST_STEPS = 64;
    private static final int MOST_STARTS = 60;

    private final StraightenedPosterior target;
    private final SplittableRandom random;
    private final Execution execution;
    private double[] position;
    private double logDensity = Double.NEGATIVE_INFINITY;
    private double[] terms;
    private double[] trialTerms;
    private double logStep = Math.log(0.5);

    /** The start is drawn with twice the posterior's spread, so that R-hat exposes chains that do not mix. */
    Chain(StraightenedPosterior target, Proposal proposal, SplittableRandom random, Execution execution) {
        this.target = target;
        this.random = random;
        this.execution = execution;
        terms = new double[target.density().counts().length];
        trialTerms = new double[terms.length];
        for (int attempt = 0; position == null && attempt < MOST_STARTS; attempt++) {
            attempt(proposal.normal(2 * Math.pow(0.7, attempt), random), 0);
        }
        if (position == null) {
            throw new EstimationException("The sampler found no values under which these data are possible. "
                    + "Try another distribution, or wider priors (" + PriorChoice.PRIOR.option() + ").");
        }
    }

    double[] position() {
        return position;
    }

    /** The log-likelihood of each term at the position; valid until the next move. */
    double[] terms() {
        return terms;
    }

    /** Proposes a position that is independent of the present one. Returns its acceptance probability. */
    double jump(Proposal proposal) {
        double[] trial = proposal.draw(random);
        return attempt(trial, proposal.logDensity(position) - proposal.logDensity(trial));
    }

    /** A random-walk step, for a density whose gradient is too costly. */
    void randomWalk(Proposal proposal) {
        attempt(Vectors.along(position, proposal.displacement(random), 2 / Math.sqrt(position.length)), 0);
    }

    /**
     * A Hamiltonian move, with the proposal's covariance as the inverse mass. The duration is random so that paths do
     * not repeat, and the step size is random so that some moves can enter narrow regions.
     *
     * @param gain how strongly the acceptance of this move adjusts the step size; 0 after burn-in
     */
    void hamiltonianMove(Proposal proposal, double gain) {
        double step = Math.exp(logStep - random.nextDouble());
        int steps = (int) Math.min(MOST_STEPS, Math.ceil(random.nextDouble(0.8, 2.8) / step));
        double[] velocity = proposal.displacement(random);
        double kinetic = proposal.squaredLength(velocity) / 2;
        double[] trial = position;
        velocity = kicked(velocity, trial, step / 2, proposal);
        for (int i = 1; i <= steps && isFinite(velocity); i++) {
            trial = Vectors.along(trial, velocity, step);
            velocity = kicked(velocity, trial, i < steps ? step : step / 2, proposal);
        }
        double acceptance = isFinite(velocity) ? attempt(trial, kinetic - proposal.squaredLength(velocity) / 2) : 0;
        logStep = Math.min(1, logStep + gain * (acceptance - WANTED_ACCEPTANCE));
    }

    /** The leapfrog update of the velocity. */
    private double[] kicked(double[] velocity, double[] at, double duration, Proposal proposal) {
        execution.checkCancelled();
        return Vectors.along(velocity, proposal.times(target.gradient(at)), duration);
    }

    private static boolean isFinite(double[] vector) {
        return Double.isFinite(Arrays.stream(vector).sum());
    }

    /** Accepts or rejects a trial position, and returns the probability of accepting it. */
    private double attempt(double[] trial, double logCorrection) {
        execution.checkCancelled();
        double trialDensity = target.logDensity(trial, random, trialTerms);
        double logRatio = trialDensity - logDensity + logCorrection;
        double acceptance = Double.isNaN(logRatio) ? 0 : Math.exp(Math.min(0, logRatio));
        if (random.nextDouble() < acceptance) {
            double[] spare = terms;
            terms = trialTerms;
            trialTerms = spare;
            position = trial;
            logDensity = trialDensity;
        }
        return acceptance;
    }
}
