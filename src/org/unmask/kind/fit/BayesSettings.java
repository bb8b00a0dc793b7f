package org.unmask.kind.fit;

import java.util.List;
import java.util.function.Predicate;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.message.InputException;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;

/**
 * Whether a fit is by maximum likelihood or Bayesian, and the priors and sampling of a Bayesian one.
 *
 * @param defaultPriors for the parameters that have none of their own
 */
public record BayesSettings(Method method, List<PriorChoice> priors, DefaultPriors defaultPriors, Sampling sampling) {

    public static final Setting<Method> METHOD = Setting.of("--method METHOD", "Method")
            .help("ml (maximum likelihood) or bayes.")
            .choice(Method.ML);

    public static final Setting<DefaultPriors> DEFAULT_PRIORS = Setting.of("--default-priors KIND", "Default priors")
            .help("For all other parameters: weak, or gamma with mean 1 and variance 100, which depends on the"
                    + " time unit.")
            .choice(DefaultPriors.WEAK);

    /** Of all chains together. */
    private static final int MOST_DRAWS = 400_000;

    public static final Setting<Integer> CHAINS = Setting.of("--chains N", "Chains")
            .help("Chains to sample.")
            .called("the number of chains")
            .whole(4, 1, 64);

    public static final Setting<Integer> DRAWS = Setting.of("--draws N", "Draws per chain")
            .help("Draws kept per chain.")
            .whole(1000, 20, MOST_DRAWS);

    public static final Setting<Integer> BURN_IN = Setting.of("--burn-in N", "Burn-in")
            .help("Steps per chain that tune it and are discarded.")
            .whole(500, 0, MOST_DRAWS);

    public static final Setting<Integer> THINNING =
            Setting.of("--thinning N", "Thinning").help("Steps per kept draw.").whole(1, 1, 10_000);

    public static final List<Setting<?>> ALL =
            List.of(METHOD, PriorChoice.PRIOR, DEFAULT_PRIORS, CHAINS, DRAWS, BURN_IN, THINNING);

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
        public Sampling {
            Require.between(draws, 20, MOST_DRAWS / chains, DRAWS);
            Require.between(burnIn, 0, MOST_DRAWS / chains, BURN_IN);
        }
    }

    public BayesSettings {
        priors = List.copyOf(priors);
    }

    public static BayesSettings of(Settings settings) {
        List<PriorChoice> priors = settings.get(PriorChoice.PRIOR);
        if (settings.get(METHOD) == Method.ML && !priors.isEmpty()) {
            throw new InputException(
                    "A prior has no effect on a fit by maximum likelihood.", "Add " + METHOD.option("bayes") + ".");
        }
        var sampling =
                new Sampling(settings.get(CHAINS), settings.get(DRAWS), settings.get(BURN_IN), settings.get(THINNING));
        return new BayesSettings(settings.get(METHOD), priors, settings.get(DEFAULT_PRIORS), sampling);
    }

    public boolean isBayes() {
        return method == Method.BAYES;
    }

    /** These settings with another method, and with only the priors that pass. */
    public BayesSettings with(Method other, Predicate<PriorChoice> kept) {
        return new BayesSettings(other, priors.stream().filter(kept).toList(), defaultPriors, sampling);
    }
}
