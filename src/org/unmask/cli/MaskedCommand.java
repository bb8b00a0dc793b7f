package org.unmask.cli;

import java.util.ArrayList;
import java.util.List;
import org.unmask.data.life.LifeRoles;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.model.masked.Distributions;
import org.unmask.model.masked.MaskedAnalysis;
import org.unmask.model.masked.MaskedSettings;
import org.unmask.setting.Require;
import org.unmask.task.TableAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Masked Series Fit on the command line. */
@Command(name = "masked", description = "Fit each component's life from failures that are only narrowed to suspects.")
final class MaskedCommand extends TableCommand {
    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = "exponential, weibull, gamma, lognormal, loglogistic or lfr (default: ${DEFAULT-VALUE}).")
    private String family = Distributions.DEFAULTS.family().id();

    @Option(
            names = "--component-distribution",
            paramLabel = "COMPONENT=NAME",
            description = "Another distribution for one component, as in pump=lognormal. May be repeated.")
    private List<String> byComponent = new ArrayList<>();

    @Option(names = "--common-shape", description = "Give all Weibull components one shape, and test that.")
    private boolean commonShape = Distributions.DEFAULTS.commonShape();

    @Mixin
    private FitOptions fit = new FitOptions(MaskedSettings.DEFAULTS.fit());

    @Option(names = "--replicates", paramLabel = "N", description = "Bootstrap resamples (default: ${DEFAULT-VALUE}).")
    private int replicates = MaskedSettings.DEFAULTS.replicates();

    @Mixin
    private BayesOptions bayes = new BayesOptions();

    @Mixin
    private LifeOptions life = new LifeOptions(LifeRoles.ALL);

    @Override
    TableAnalysis analysis() {
        var distributions = new Distributions(
                Require.oneOf(Families.all(), Family::id, family, "the distribution (--distribution)"),
                Distributions.parse(byComponent),
                commonShape);
        return new MaskedAnalysis(
                new MaskedSettings(life.settings(), distributions, fit.settings(), replicates, bayes.settings()));
    }
}
