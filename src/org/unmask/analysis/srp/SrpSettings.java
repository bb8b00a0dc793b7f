package org.unmask.analysis.srp;

import java.util.OptionalInt;
import org.unmask.analysis.bayes.BayesSettings;
import org.unmask.analysis.fit.FitSettings;
import org.unmask.analysis.history.HistorySettings;
import org.unmask.analysis.table.Limits;
import org.unmask.analysis.table.Require;
import org.unmask.core.lifetime.Family;
import org.unmask.core.srp.Evaluation;

/**
 * The settings of SRP Fit.
 *
 * @param sockets the number of sockets of each system for which the table gives none
 * @param renewals for how many failures in one socket to give the expected age
 */
public record SrpSettings(
        HistorySettings history,
        OptionalInt sockets,
        Family family,
        Evaluation likelihood,
        int renewals,
        FitSettings fit,
        BayesSettings bayes) {

    public static final SrpSettings DEFAULTS = new SrpSettings(
            HistorySettings.DEFAULTS,
            OptionalInt.empty(),
            Family.WEIBULL,
            Evaluation.AUTO,
            5,
            FitSettings.DEFAULTS,
            BayesSettings.DEFAULTS);

    private static final int MOST_RENEWALS = 1000;

    public SrpSettings {
        sockets.ifPresent(Limits::checkSockets);
        Require.between(renewals, 1, MOST_RENEWALS, "the number of failures in a socket (--renewals)");
        fit.refuseBootstrap();
    }

    public SrpSettings withSockets(int number) {
        return new SrpSettings(history, OptionalInt.of(number), family, likelihood, renewals, fit, bayes);
    }

    public SrpSettings withFamily(Family other) {
        return new SrpSettings(history, sockets, other, likelihood, renewals, fit, bayes);
    }

    public SrpSettings withLikelihood(Evaluation other) {
        return new SrpSettings(history, sockets, family, other, renewals, fit, bayes);
    }

    public SrpSettings withBayes(BayesSettings other) {
        return new SrpSettings(history, sockets, family, likelihood, renewals, fit, other);
    }

    public SrpSettings withFit(FitSettings other) {
        return new SrpSettings(history, sockets, family, likelihood, renewals, other, bayes);
    }
}
