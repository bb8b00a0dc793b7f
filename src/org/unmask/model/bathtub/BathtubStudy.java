package org.unmask.model.bathtub;

import java.util.List;
import org.unmask.data.history.History;
import org.unmask.inference.Quantity;
import org.unmask.kind.covariate.CovariateSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.study.StudiedModel;
import org.unmask.model.bathtub.estimation.ChangePoint;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.IntensityParameter;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;

/**
 * Bathtub EM in a study. Reliability from new soon vanishes for a system that is repaired many times, so what is
 * studied at an age is the reliability of a mission that ends there and lasts the true mean time between failures.
 */
record BathtubStudy(IntensityModel truth, double horizon, Settings entered)
        implements StudiedModel<List<History>, IntensityModel> {

    @Override
    public Fitter<List<History>, IntensityModel> fitter() {
        IntensityForm form = IntensityForm.of(truth);
        Settings ofSystems = entered.only(CovariateSettings.WITH_FIXED_VALUES)
                .with(BathtubSettings.FRAILTY, Boolean.toString(truth.frailty().isPresent()))
                .with(BathtubSettings.REPAIR, Require.id(truth.repair()));
        if (!knownChangePoints() && form != IntensityForm.POWER_LAW) {
            return IntensityFitter.of(ofSystems);
        }
        Settings settings = ofSystems.with(BathtubSettings.MODEL, Require.id(form));
        for (ChangePoint which : form.changePoints()) {
            Setting<?> known = which == ChangePoint.GAMMA0 ? BathtubSettings.GAMMA0 : BathtubSettings.GAMMA1;
            settings = settings.with(known, Double.toString(which.age(truth)));
        }
        return IntensityFitter.of(settings);
    }

    @Override
    public List<NamedQuantity<IntensityModel>> quantities(IntensityModel model) {
        return IntensityParameter.of(model).stream()
                .filter(parameter -> !(knownChangePoints() && parameter.id().startsWith("gamma")))
                .map(IntensityParameter::named)
                .toList();
    }

    @Override
    public List<NamedQuantity<IntensityModel>> reliabilities(IntensityModel model, double age) {
        double mission = horizon / Math.max(1, truth.expected(horizon));
        // After imperfect repairs no formula gives a mission, so the first failure is studied instead.
        double start = truth.repair() == RepairEffect.MINIMAL ? Math.max(0, age - mission) : 0;
        Quantity<IntensityModel> quantity = Quantity.reliability(m -> m.missionHazard(start, age));
        return List.of(new NamedQuantity<>(FitTables.NO_COMPONENT, RELIABILITY, quantity));
    }

    private boolean knownChangePoints() {
        return entered.get(BathtubSettings.KNOWN_CHANGE_POINTS);
    }
}
