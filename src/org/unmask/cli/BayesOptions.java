package org.unmask.cli;

import java.util.ArrayList;
import java.util.List;
import org.unmask.inference.bayes.PriorChoice;
import org.unmask.inference.bayes.PriorText;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.BayesSettings.Method;
import org.unmask.kind.fit.BayesSettings.Sampling;
import org.unmask.message.InputException;
import org.unmask.setting.Require;
import org.unmask.task.Choice;
import picocli.CommandLine.Option;

/** The options for {@link BayesSettings}. */
final class BayesOptions {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "ml (maximum likelihood) or bayes (default: ${DEFAULT-VALUE}).")
    private String method = Require.id(BayesSettings.DEFAULTS.method());

    @Option(
            names = "--prior",
            paramLabel = "PRIOR",
            description = "A prior, as in 'shape=gamma(4,0.5)' or 'pump.scale=uniform(100,5000)'; repeat it for more. "
                    + "One of " + PriorText.FORMS + ".")
    private List<String> priors = new ArrayList<>();

    @Option(
            names = "--default-priors",
            paramLabel = "KIND",
            description = "For all other parameters: weak, or gamma with mean 1 and variance 100, which depends on the "
                    + "time unit (default: ${DEFAULT-VALUE}).")
    private String defaultPriors = Require.id(BayesSettings.DEFAULTS.defaultPriors());

    @Option(names = "--chains", paramLabel = "N", description = "Chains to sample (default: ${DEFAULT-VALUE}).")
    private int chains = Sampling.DEFAULTS.chains();

    @Option(names = "--draws", paramLabel = "N", description = "Draws kept per chain (default: ${DEFAULT-VALUE}).")
    private int draws = Sampling.DEFAULTS.draws();

    @Option(
            names = "--burn-in",
            paramLabel = "N",
            description = "Steps per chain that tune it and are discarded (default: ${DEFAULT-VALUE}).")
    private int burnIn = Sampling.DEFAULTS.burnIn();

    @Option(names = "--thinning", paramLabel = "N", description = "Steps per kept draw (default: ${DEFAULT-VALUE}).")
    private int thinning = Sampling.DEFAULTS.thinning();

    boolean isBayes() {
        return Choice.METHOD.parse(method) == Method.BAYES;
    }

    BayesSettings settings() {
        return settings(isBayes());
    }

    /** For a command in which another option may also ask for Bayesian fits. */
    BayesSettings settings(boolean bayesian) {
        if (!bayesian && !priors.isEmpty()) {
            throw new InputException("A prior has no effect on a fit by maximum likelihood.", "Add --method bayes.");
        }
        return new BayesSettings(
                bayesian ? Method.BAYES : Method.ML,
                priors.stream().map(PriorChoice::parse).toList(),
                Choice.DEFAULT_PRIORS.parse(defaultPriors),
                new Sampling(chains, draws, burnIn, thinning));
    }
}
