package org.unmask.analysis.bayes;

import java.util.Optional;
import org.unmask.analysis.fit.Summary;
import org.unmask.core.bayes.LfrPair;
import org.unmask.core.bayes.SystemLikelihoods;
import org.unmask.core.inference.Fit;
import org.unmask.core.model.Model;

/**
 * What an analysis supplies to get a {@link BayesFit} of one group.
 *
 * @param fit by maximum likelihood, with one coordinate for each parameter of every component
 * @param summary of that fit
 * @param oldestAge the greatest age in the data
 * @param lfrPair the data in Sarhan's form, if the model and the data have it
 */
public record BayesProblem<M extends Model>(
        Fit<M> fit, SystemLikelihoods systems, Summary summary, double oldestAge, Optional<LfrPair> lfrPair) {}
