package org.unmask.model.bathtub;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.unmask.data.history.History;
import org.unmask.inference.Quantity;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.Fitter;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.study.StudiedModel;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.ChangePoint;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.setting.Settings;

/**
 * Bathtub EM in a study. Reliability from new soon vanishes for a system that is repaired many times, so what is
 * studied at an age is the reliability of a mission that ends there and lasts the true mean time between failures.
 */
final class BathtubStudy implements StudiedModel<List<History>, IntensityModel> {
    private final IntensityModel truth;
    private final boolean knownChangePoints;
    private final double mission;

    BathtubStudy(IntensityModel truth, double horizon, Settings settings) {
        this.truth = truth;
        knownChangePoints = settings.get(BathtubSettings.KNOWN_CHANGE_POINTS);
        mission = horizon / Math.max(1, truth.expected(horizon));
    }

    @Override
    public Fitter<List<History>, IntensityModel> fitter() {
        IntensityFitter usual = IntensityFitter.of(Settings.DEFAULTS);
        Map<ChangePoint, Double> known = new EnumMap<>(ChangePoint.class);
        IntensityForm form = truth instanceof BathtubModel ? IntensityForm.BATHTUB : IntensityForm.POWER_LAW;
        if (knownChangePoints && truth instanceof BathtubModel bathtub) {
            Stream.of(ChangePoint.values())
                    .filter(which -> which.isIn(bathtub))
                    .forEach(which -> known.put(
                            which,
                            which == ChangePoint.GAMMA0
                                    ? bathtub.early().end()
                                    : bathtub.wearOut().start()));
            boolean wearOut = known.containsKey(ChangePoint.GAMMA1);
            form = known.containsKey(ChangePoint.GAMMA0)
                    ? wearOut ? IntensityForm.BATHTUB : IntensityForm.NO_WEAR_OUT
                    : wearOut ? IntensityForm.NO_EARLY : IntensityForm.CONSTANT;
        }
        return new IntensityFitter(form, usual.method(), known, usual.minPhaseGain(), usual.settings());
    }

    @Override
    public List<NamedQuantity<IntensityModel>> quantities(IntensityModel model) {
        return IntensityQuantities.of(model).stream()
                .filter(quantity -> !(knownChangePoints && quantity.parameter().startsWith("gamma")))
                .toList();
    }

    @Override
    public List<NamedQuantity<IntensityModel>> reliabilities(IntensityModel model, double age) {
        Quantity<IntensityModel> quantity = Quantity.reliability(m -> m.expected(Math.max(0, age - mission), age));
        return List.of(new NamedQuantity<>(FitTables.NO_COMPONENT, RELIABILITY, quantity));
    }
}
