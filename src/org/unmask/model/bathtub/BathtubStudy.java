package org.unmask.model.bathtub;

import static org.unmask.kind.fit.FitTables.NO_COMPONENT;

import java.util.List;
import java.util.OptionalDouble;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Quantity;
import org.unmask.kind.fit.BayesSettings;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.study.StudiedModel;
import org.unmask.model.bathtub.BathtubSettings.ChangePoints;
import org.unmask.model.bathtub.estimation.BathtubFit;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.table.Table;

/**
 * Bathtub EM in a study. Reliability from new soon vanishes for a system that is repaired many times, so what is
 * studied at an age is the reliability of a mission that ends there and lasts the true mean time between failures.
 */
public final class BathtubStudy implements StudiedModel<IntensityModel> {
    private final IntensityModel truth;
    private final boolean knownChangePoints;
    private final double mission;

    public BathtubStudy(IntensityModel truth, double horizon, boolean knownChangePoints) {
        this.truth = truth;
        this.knownChangePoints = knownChangePoints;
        mission = horizon / Math.max(1, truth.expected(horizon));
    }

    @Override
    public IntensityModel truth() {
        return truth;
    }

    @Override
    public FitSettings defaults() {
        return BathtubSettings.DEFAULTS.fit();
    }

    @Override
    public Fitted<IntensityModel> fit(Table data, FitSettings fit, BayesSettings bayes, Execution execution) {
        var analysis = new BathtubAnalysis(settings().withFit(fit));
        List<History> fleet = analysis.read(data, execution).get(0).data();
        BathtubFit maximum = analysis.maximise(fleet, execution);
        return Fitted.of(analysis.summary(fleet, maximum), analysis.uncertainty(maximum, execution));
    }

    private BathtubSettings settings() {
        BathtubSettings usual = BathtubSettings.DEFAULTS;
        if (!(truth instanceof BathtubModel bathtub)) {
            return usual.withModel(IntensityForm.POWER_LAW);
        }
        if (!knownChangePoints) {
            return usual;
        }
        boolean early = bathtub.early().isPresent();
        boolean wearOut = bathtub.wearOut().isPresent();
        IntensityForm shape = early
                ? wearOut ? IntensityForm.BATHTUB : IntensityForm.NO_WEAR_OUT
                : wearOut ? IntensityForm.NO_EARLY : IntensityForm.CONSTANT;
        var known = new ChangePoints(
                early ? OptionalDouble.of(bathtub.early().end()) : OptionalDouble.empty(),
                wearOut ? OptionalDouble.of(bathtub.wearOut().start()) : OptionalDouble.empty());
        return new BathtubSettings(
                usual.history(), shape, usual.method(), known, usual.guard(), usual.mission(), usual.fit());
    }

    @Override
    public List<NamedQuantity<IntensityModel>> targets(IntensityModel model) {
        return IntensityTargets.of(model).stream()
                .filter(target -> !(knownChangePoints && target.parameter().startsWith("gamma")))
                .toList();
    }

    @Override
    public List<NamedQuantity<IntensityModel>> reliabilities(IntensityModel model, double age) {
        Quantity<IntensityModel> quantity = Quantity.reliability(m -> m.expected(Math.max(0, age - mission), age));
        return List.of(new NamedQuantity<>(NO_COMPONENT, RELIABILITY, quantity));
    }
}
