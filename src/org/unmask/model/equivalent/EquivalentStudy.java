package org.unmask.model.equivalent;

import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.study.StudiedModel;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.model.masked.MaskedStudy;
import org.unmask.setting.Require;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;
import org.unmask.table.Table;

/** Equivalent-Failure EM in a study. A mix has no one system, so only the components' rates are studied. */
public final class EquivalentStudy implements StudiedModel<ComponentModel> {
    private final ComponentModel truth;

    public EquivalentStudy(ComponentModel truth) {
        this.truth = truth;
        for (Component component : truth.components()) {
            Family family = component.life().family();
            Require.that(
                    family == Families.EXPONENTIAL,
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
    public List<NamedQuantity<ComponentModel>> targets(ComponentModel model) {
        return RateEstimates.targets(model).stream()
                .filter(target -> !target.component().equals(FitTables.SYSTEM))
                .toList();
    }

    @Override
    public List<NamedQuantity<ComponentModel>> reliabilities(ComponentModel model, double age) {
        return MaskedStudy.ofComponents(model, age);
    }
}
