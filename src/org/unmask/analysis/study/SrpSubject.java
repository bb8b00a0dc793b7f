package org.unmask.analysis.study;

import static org.unmask.analysis.fit.FitTables.NO_COMPONENT;

import java.util.List;
import org.unmask.analysis.bayes.BayesSettings;
import org.unmask.analysis.fit.FitSettings;
import org.unmask.analysis.fit.Target;
import org.unmask.analysis.simulate.Scenario;
import org.unmask.analysis.srp.SrpAnalysis;
import org.unmask.analysis.srp.SrpSettings;
import org.unmask.analysis.table.Table;
import org.unmask.core.Execution;
import org.unmask.core.inference.Quantity;
import org.unmask.core.lifetime.Family;
import org.unmask.core.model.RenewalModel;
import org.unmask.core.srp.Fleet;

/** SRP Fit in a study. */
record SrpSubject(RenewalModel truth, Family family) implements Subject<RenewalModel> {
    SrpSubject(Scenario scenario, StudySettings.Fitting fitting) {
        this((RenewalModel) scenario.formula().model(), fitting);
    }

    private SrpSubject(RenewalModel truth, StudySettings.Fitting fitting) {
        this(truth, fitting.family().orElse(truth.life().family()));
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
        Fleet fleet = analysis.fleet(analysis.read(data, execution).get(0).data());
        SrpAnalysis.Estimation estimation = analysis.estimate(fleet, execution);
        return Fitted.of(estimation.summary(), estimation.uncertainty());
    }

    @Override
    public List<Target<RenewalModel>> targets(RenewalModel model) {
        List<Target<RenewalModel>> all =
                analysis(defaults(), BayesSettings.DEFAULTS).targets();
        return family == truth.life().family() ? all : all.subList(family.dimension(), all.size());
    }

    @Override
    public List<Target<RenewalModel>> reliabilities(RenewalModel model, double age) {
        Quantity<RenewalModel> quantity = Quantity.reliability(m -> m.life().cumulativeHazard(age));
        return List.of(new Target<>(NO_COMPONENT, RELIABILITY, quantity));
    }
}
