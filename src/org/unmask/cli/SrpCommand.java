package org.unmask.cli;

import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.model.srp.SrpAnalysis;
import org.unmask.model.srp.SrpSettings;
import org.unmask.setting.Require;
import org.unmask.task.TableAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** SRP Fit on the command line. */
@Command(name = "srp", description = "Fit the life of a part from replacements whose socket was not recorded.")
final class SrpCommand extends TableCommand {
    @Mixin
    private SocketOptions sockets = new SocketOptions();

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = "exponential, weibull, gamma, lognormal, loglogistic or lfr (default: ${DEFAULT-VALUE}).")
    private String family = SrpSettings.DEFAULTS.family().id();

    @Option(
            names = "--renewals",
            paramLabel = "K",
            description = "Give the expected ages of a socket's first K failures (default: ${DEFAULT-VALUE}).")
    private int renewals = SrpSettings.DEFAULTS.renewals();

    @Mixin
    private FitOptions fit = new FitOptions(SrpSettings.DEFAULTS.fit());

    @Mixin
    private BayesOptions bayes = new BayesOptions();

    @Mixin
    private HistoryOptions history = new HistoryOptions();

    @Override
    TableAnalysis analysis() {
        return new SrpAnalysis(new SrpSettings(
                history.settings(),
                sockets.number(),
                Require.oneOf(Families.all(), Family::id, family, "the distribution (--distribution)"),
                sockets.likelihood(),
                renewals,
                fit.settings(),
                bayes.settings()));
    }
}
