package org.unmask.model.masked;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.LifeTable;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.study.StudiedModel;
import org.unmask.life.Families;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;
import org.unmask.table.ColumnChoices;

/** Masked Series Fit in a study. It is told which components there are, as an engineer would know. */
final class MaskedStudy implements StudiedModel<LifeTable, ComponentModel> {
    private final Map<String, Family> trueFamilies = new LinkedHashMap<>();
    private final Map<String, Family> fittedFamilies = new HashMap<>();

    MaskedStudy(ComponentModel truth, Settings settings) {
        truth.components()
                .forEach(part -> trueFamilies.put(part.name(), part.life().family()));
        trueFamilies.forEach((name, own) -> fittedFamilies.put(
                name, settings.get(FamilySettings.FITTED_DISTRIBUTION).orElse(own)));
    }

    @Override
    public Fitter<LifeTable, ComponentModel> fitter() {
        var life = new LifeSettings(ColumnChoices.BY_NAME, Map.of(), List.copyOf(trueFamilies.keySet()), List.of());
        return new MaskedFitter(life, new Distributions(Families.WEIBULL, fittedFamilies, false));
    }

    @Override
    public List<NamedQuantity<ComponentModel>> quantities(ComponentModel model) {
        return SeriesQuantities.of(model).stream().filter(this::hasTrueValue).toList();
    }

    /** A component that is fitted with another family than its own has no true parameters, only true lives. */
    private boolean hasTrueValue(NamedQuantity<ComponentModel> quantity) {
        Family own = trueFamilies.get(quantity.component());
        return own == null
                || own.equals(fittedFamilies.get(quantity.component()))
                || own.parameters().stream()
                        .noneMatch(parameter -> parameter.name().equals(quantity.parameter()));
    }

    @Override
    public List<NamedQuantity<ComponentModel>> reliabilities(ComponentModel model, double age) {
        return StudiedModel.ofComponents(model, age);
    }
}
