package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.unmask.data.life.LifeData;
import org.unmask.inference.Likelihood;
import org.unmask.inference.bayes.SystemLikelihoods;
import org.unmask.system.ComponentModel;

/** The likelihood as a posterior needs it, with one term for each row of the data. */
public record SeriesPosteriorTerms(LifeData data, Likelihood<ComponentModel> likelihood) implements SystemLikelihoods {
    @Override
    public double[] counts() {
        return data.counts();
    }

    @Override
    public void evaluate(double[] point, RandomGenerator random, double[] logLikelihoods) {
        Arrays.setAll(logLikelihoods, new RowProbabilities(data, likelihood.model(point))::logLikelihood);
    }
}
