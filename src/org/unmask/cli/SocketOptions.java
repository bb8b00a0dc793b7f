package org.unmask.cli;

import java.util.OptionalInt;
import org.unmask.model.srp.SrpSettings;
import org.unmask.model.srp.estimation.LikelihoodMethod;
import org.unmask.setting.Require;
import org.unmask.task.Choice;
import picocli.CommandLine.Option;

/** The options of every command that fits systems of sockets. */
final class SocketOptions {
    @Option(names = "--sockets", paramLabel = "N", description = "How many of the parts a system holds.")
    private OptionalInt number = SrpSettings.DEFAULTS.sockets();

    @Option(
            names = "--likelihood",
            paramLabel = "KIND",
            description = "exact, sampled, or auto to choose for each system (default: ${DEFAULT-VALUE}).")
    private String likelihood = Require.id(SrpSettings.DEFAULTS.likelihood());

    OptionalInt number() {
        return number;
    }

    LikelihoodMethod likelihood() {
        return Choice.LIKELIHOOD.parse(likelihood);
    }
}
