package org.unmask.kind.fit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Require;

/**
 * Whether a fit is by maximum likelihood or Bayesian, and the priors and sampling of a Bayesian one.
 *
 * @param defaultPriors for the parameters that have none of their own
 */
public record BayesSettings(Method method, List<PriorChoice> priors, DefaultPriors defaultPriors, Sampling sampling) {
    public static final BayesSettings DEFAULTS =
            new BayesSettings(Method.ML, List.of(), DefaultPriors.WEAK, Sampling.DEFAULTS);

    /** How parameters are estimated. */
    public enum Method {
        ML,
        BAYES
    }

    /** The priors of the parameters for which the user gives none. */
    public enum DefaultPriors {
        /** Wide priors centred on the data's own time scale, so that the time unit does not matter. */
        WEAK,
        /** Those of Rodrigues et al.: gamma with mean 1 and variance 100. They depend on the time unit. */
        GAMMA
    }

    /**
     * How long the sampler runs.
     *
     * @param draws how many each chain keeps
     * @param burnIn the steps in which each chain is tuned, and which it discards
     * @param thinning the steps for each draw that is kept
     */
    public record Sampling(int chains, int draws, int burnIn, int thinning) {
        public static final Sampling DEFAULTS = new Sampling(4, 1000, 500, 1);

        private static final int MOST_DRAWS = 400_000;

        public Sampling {
            Require.between(chains, 1, 64, "the number of chains (--chains)");
            Require.between(draws, 20, MOST_DRAWS / chains, "the draws per chain (--draws)");
            Require.between(burnIn, 0, MOST_DRAWS / chains, "the burn-in (--burn-in)");
            Require.between(thinning, 1, 10_000, "the thinning (--thinning)");
        }
    }

    public BayesSettings {
        priors = List.copyOf(priors);
        Set<String> labels = new HashSet<>();
        for (PriorChoice choice : priors) {
            if (!labels.add(choice.label())) {
                throw new InputException(
                        Text.quoted(choice.label()) + " has two priors.", "Remove one of them (--prior).");
            }
        }
    }

    public boolean isBayes() {
        return method == Method.BAYES;
    }

    public BayesSettings withMethod(Method other) {
        return new BayesSettings(other, priors, defaultPriors, sampling);
    }

    /** These settings with priors in the form that {@link PriorChoice#parse} reads. */
    public BayesSettings withPriors(List<String> texts) {
        return new BayesSettings(method, texts.stream().map(PriorChoice::parse).toList(), defaultPriors, sampling);
    }

    public BayesSettings withSampling(Sampling other) {
        return new BayesSettings(method, priors, defaultPriors, other);
    }
}
