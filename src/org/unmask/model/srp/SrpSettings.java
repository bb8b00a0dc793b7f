package org.unmask.model.srp;

import java.util.OptionalInt;
import org.unmask.data.history.HistorySettings;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.model.srp.estimation.LikelihoodMethod;
import org.unmask.setting.Require;
import org.unmask.table.SizeLimits;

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
        LikelihoodMethod likelihood,
        int renewals,
        FitSettings fit,
        BayesSettings bayes) {

    public static final SrpSettings DEFAULTS = new SrpSettings(
            HistorySettings.DEFAULTS,
            OptionalInt.empty(),
            Families.WEIBULL,
            LikelihoodMethod.AUTO,
            5,
            FitSettings.DEFAULTS,
            BayesSettings.DEFAULTS);

    private static final int MOST_RENEWALS = 1000;

    public SrpSettings {
        sockets.ifPresent(SizeLimits::checkSockets);
        Require.between(renewals, 1, MOST_RENEWALS, "the number of failures in a socket (--renewals)");
        fit.refuseBootstrap();
    }

    public SrpSettings withSockets(int number) {
        return new SrpSettings(history, OptionalInt.of(number), family, likelihood, renewals, fit, bayes);
    }

    public SrpSettings withFamily(Family other) {
        return new SrpSettings(history, sockets, other, likelihood, renewals, fit, bayes);
    }

    public SrpSettings withLikelihood(LikelihoodMethod other) {
        return new SrpSettings(history, sockets, family, other, renewals, fit, bayes);
    }

    public SrpSettings withBayes(BayesSettings other) {
        return new SrpSettings(history, sockets, family, likelihood, renewals, fit, other);
    }

    public SrpSettings withFit(FitSettings other) {
        return new SrpSettings(history, sockets, family, likelihood, renewals, other, bayes);
    }
}
