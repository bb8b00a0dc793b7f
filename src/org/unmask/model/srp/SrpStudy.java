package org.unmask.model.srp;

import static org.unmask.kind.fit.FitTables.NO_COMPONENT;

import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.Quantity;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.study.StudiedModel;
import org.unmask.life.Family;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.table.Table;

/** SRP Fit in a study. */
public record SrpStudy(RenewalModel truth, Family family) implements StudiedModel<RenewalModel> {
    /** Without a family to fit, it fits the true one. */
    public SrpStudy(RenewalModel truth, Optional<Family> family) {
        this(truth, family.orElse(truth.life().family()));
    }

    private SrpAnalysis analysis(FitSettings fit, BayesSettings bayes) {
        SrpSettings usual = SrpSettings.DEFAULTS;
        return new SrpAnalysis(new SrpSettings(
                usual.history(), usual.sockets(), family, usual.likelihood(), usual.renewals(), fit, bayes));
    }

    @Override
    public FitSettings defaults() {
        return SrpSettings.DEFAULTS.fit();
    }

    @Override
    public Fitted<RenewalModel> fit(Table data, FitSettings fit, BayesSettings bayes, Execution execution) {
        SrpAnalysis analysis = analysis(fit, bayes);
        SocketFleet fleet = analysis.fleet(analysis.read(data, execution).get(0).data());
        SrpAnalysis.Estimation estimation = analysis.estimate(fleet, execution);
        return Fitted.of(estimation.summary(), estimation.uncertainty());
    }

    @Override
    public List<NamedQuantity<RenewalModel>> targets(RenewalModel model) {
        List<NamedQuantity<RenewalModel>> all =
                analysis(defaults(), BayesSettings.DEFAULTS).targets();
        return family == truth.life().family() ? all : all.subList(family.dimension(), all.size());
    }

    @Override
    public List<NamedQuantity<RenewalModel>> reliabilities(RenewalModel model, double age) {
        Quantity<RenewalModel> quantity = Quantity.reliability(m -> m.life().cumulativeHazard(age));
        return List.of(new NamedQuantity<>(NO_COMPONENT, RELIABILITY, quantity));
    }
}
