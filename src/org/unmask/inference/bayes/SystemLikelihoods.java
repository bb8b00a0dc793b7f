package org.unmask.inference.bayes;

import java.util.random.RandomGenerator;

/**
 * A likelihood split into terms, each for one system or for several with the same record. It must be safe to call from
 * several threads.
 */
public interface SystemLikelihoods {
    /** How many systems each term stands for. */
    double[] counts();

    /**
     * Writes the log-likelihood of one system of each term, in the user's time unit. An entry may be the logarithm of
     * an unbiased estimate, drawn afresh and independently of the others; its count must then be 1.
     *
     * @param point coordinates of the model's {@link org.unmask.inference.Likelihood}
     */
    void evaluate(double[] point, RandomGenerator random, double[] logLikelihoods);

    /** Whether any entry is an estimate. */
    default boolean isNoisy() {
        return false;
    }
}
