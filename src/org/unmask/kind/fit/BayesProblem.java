package org.unmask.kind.fit;

import java.util.Optional;
import org.unmask.inference.Fit;
import org.unmask.inference.Model;
import org.unmask.inference.bayes.SystemLikelihoods;
import org.unmask.model.masked.sarhan.LfrPair;
import org.unmask.task.fit.BayesFit;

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
