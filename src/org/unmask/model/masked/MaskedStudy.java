package org.unmask.model.masked;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.LifeTable;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.study.StudiedModel;
import org.unmask.life.Family;
import org.unmask.life.FamilySettings;
import org.unmask.life.Lifetime;
import org.unmask.model.masked.SeriesOptions.MaskingModel;
import org.unmask.setting.Settings;
import org.unmask.system.ComponentModel;
import org.unmask.system.Masking;
import org.unmask.table.ColumnChoices;

/** Masked Series Fit in a study. It is told which components there are, as an engineer would know. */
record MaskedStudy(ComponentModel truth, Settings settings) implements StudiedModel<LifeTable, ComponentModel> {
    @Override
    public Fitter<LifeTable, ComponentModel> fitter() {
        Map<String, Family> families = new LinkedHashMap<>();
        truth.lifetimes().forEach((name, life) -> families.put(name, fittedFamily(life)));
        var life = new LifeSettings(ColumnChoices.BY_NAME, Map.of(), List.copyOf(families.keySet()), List.of());
        return new MaskedFitter(
                life,
                new Distributions(FamilySettings.DISTRIBUTION.defaultValue(), families, false),
                SeriesOptions.of(settings).withMasking(masking()));
    }

    /** Masking is fitted as it is simulated. */
    private MaskingModel masking() {
        return settings.get(DiagnosedFailures.BY_CAUSE).isEmpty() ? MaskingModel.INDEPENDENT : MaskingModel.BY_CAUSE;
    }

    private Family fittedFamily(Lifetime trueLife) {
        return settings.get(FamilySettings.FITTED_DISTRIBUTION).orElse(trueLife.family());
    }

    @Override
    public List<NamedQuantity<ComponentModel>> quantities(ComponentModel model) {
        return SeriesQuantities.of(model.withMasking(Masking.NONE)).stream()
                .filter(this::hasTrueValue)
                .toList();
    }

    /** A component that is fitted with another family than its own has no true parameters, only true lives. */
    private boolean hasTrueValue(NamedQuantity<ComponentModel> quantity) {
        Lifetime life = truth.lifetimes().get(quantity.component());
        return life == null
                || life.family().equals(fittedFamily(life))
                || !life.family().parameterNames().contains(quantity.parameter());
    }

    @Override
    public List<NamedQuantity<ComponentModel>> reliabilities(ComponentModel model, double age) {
        return StudiedModel.ofComponents(model, age);
    }
}
