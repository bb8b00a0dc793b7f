package org.unmask.model.equivalent;

import java.util.ArrayList;
import java.util.List;
import org.unmask.inference.Quantity;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.study.StudiedModel;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/** Equivalent-Failure EM in a study. A mix has no one system, so only the components' rates are studied. */
final class EquivalentStudy implements StudiedModel<MixedTable, ComponentModel> {
    private final Settings settings;

    EquivalentStudy(ComponentModel truth, Settings settings) {
        this.settings = settings.only(CovariateSettings.WITH_FIXED_VALUES);
        String subject = "a component (" + EquivalentSimulation.COMPONENTS.option() + ") in a study of equivalent data";
        for (Component component : truth.components()) {
            Family family = component.life().family();
            Require.that(family.equals(Families.EXPONENTIAL), subject, "exponential", family.id());
        }
    }

    @Override
    public Fitter<MixedTable, ComponentModel> fitter() {
        return EquivalentFitter.of(settings);
    }

    @Override
    public List<NamedQuantity<ComponentModel>> quantities(ComponentModel model) {
        List<NamedQuantity<ComponentModel>> rates = new ArrayList<>();
        for (Component component : model.components()) {
            int j = rates.size();
            rates.add(new NamedQuantity<>(
                    component.name(), RateEstimates.RATE, Quantity.positive(m -> RateEstimates.rate(m, j))));
        }
        return rates;
    }

    @Override
    public List<NamedQuantity<ComponentModel>> reliabilities(ComponentModel model, double age) {
        return StudiedModel.ofComponents(model, age);
    }
}
