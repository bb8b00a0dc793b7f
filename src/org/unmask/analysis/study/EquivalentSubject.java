package org.unmask.analysis.study;

import java.util.List;
import org.unmask.analysis.bayes.BayesSettings;
import org.unmask.analysis.equivalent.EquivalentAnalysis;
import org.unmask.analysis.equivalent.EquivalentSettings;
import org.unmask.analysis.equivalent.RateEstimates;
import org.unmask.analysis.fit.FitSettings;
import org.unmask.analysis.fit.FitTables;
import org.unmask.analysis.fit.Target;
import org.unmask.analysis.simulate.Scenario;
import org.unmask.analysis.table.Require;
import org.unmask.analysis.table.Table;
import org.unmask.core.Execution;
import org.unmask.core.equivalent.RateFit;
import org.unmask.core.inference.Uncertainty;
import org.unmask.core.lifetime.Family;
import org.unmask.core.model.Component;
import org.unmask.core.model.ComponentModel;

/** Equivalent-Failure EM in a study. A mix has no one system, so only the components' rates are studied. */
final class EquivalentSubject implements Subject<ComponentModel> {
    private final ComponentModel truth;

    EquivalentSubject(Scenario scenario) {
        truth = (ComponentModel) scenario.formula().model();
        for (Component component : truth.components()) {
            Family family = component.life().family();
            Require.that(
                    family == Family.EXPONENTIAL,
                    "a component (--component) in a study of equivalent data",
                    "exponential",
                    family.id());
        }
    }

    @Override
    public ComponentModel truth() {
        return truth;
    }

    @Override
    public FitSettings defaults() {
        return EquivalentSettings.DEFAULTS.fit();
    }

    @Override
    public Fitted<ComponentModel> fit(Table data, FitSettings fit, BayesSettings bayes, Execution execution) {
        var analysis = new EquivalentAnalysis(EquivalentSettings.DEFAULTS.withFit(fit));
        RateFit maximum =
                analysis.maximise(analysis.read(data, execution).get(0).data(), execution);
        Uncertainty<ComponentModel> uncertainty = analysis.uncertainty(maximum);
        List<String> names = maximum.systems().components();
        return Fitted.of(
                analysis.summary(maximum),
                uncertainty.model(),
                target -> target.parameter().startsWith(RELIABILITY)
                        ? uncertainty.estimate(target.quantity())
                        : RateEstimates.rate(
                                maximum, uncertainty, fit.confidence(), names.indexOf(target.component())));
    }

    @Override
    public List<Target<ComponentModel>> targets(ComponentModel model) {
        return RateEstimates.targets(model).stream()
                .filter(target -> !target.component().equals(FitTables.SYSTEM))
                .toList();
    }

    @Override
    public List<Target<ComponentModel>> reliabilities(ComponentModel model, double age) {
        return MaskedSubject.ofComponents(model, age);
    }
}
