package org.unmask.model.masked;

import org.unmask.data.life.LifeSettings;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.setting.Require;

/**
 * The settings of Masked Series Fit.
 *
 * @param replicates how many resamples a bootstrap interval draws
 */
public record MaskedSettings(
        LifeSettings life, Distributions distributions, FitSettings fit, int replicates, BayesSettings bayes) {

    public static final MaskedSettings DEFAULTS = new MaskedSettings(
            LifeSettings.DEFAULTS, Distributions.DEFAULTS, FitSettings.DEFAULTS, 1000, BayesSettings.DEFAULTS);

    public static final int FEWEST_REPLICATES = 20;
    public static final int MOST_REPLICATES = 100_000;

    public MaskedSettings {
        Require.between(replicates, FEWEST_REPLICATES, MOST_REPLICATES, "the number of replicates (--replicates)");
    }

    public MaskedSettings withLife(LifeSettings other) {
        return new MaskedSettings(other, distributions, fit, replicates, bayes);
    }

    public MaskedSettings withDistributions(Distributions other) {
        return new MaskedSettings(life, other, fit, replicates, bayes);
    }

    public MaskedSettings withFit(FitSettings other) {
        return new MaskedSettings(life, distributions, other, replicates, bayes);
    }

    public MaskedSettings withReplicates(int other) {
        return new MaskedSettings(life, distributions, fit, other, bayes);
    }

    public MaskedSettings withBayes(BayesSettings other) {
        return new MaskedSettings(life, distributions, fit, replicates, other);
    }
}
