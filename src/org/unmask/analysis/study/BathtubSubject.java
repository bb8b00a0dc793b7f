package org.unmask.analysis.study;

import static org.unmask.analysis.fit.FitTables.NO_COMPONENT;

import java.util.List;
import java.util.OptionalDouble;
import org.unmask.analysis.bathtub.BathtubAnalysis;
import org.unmask.analysis.bathtub.BathtubSettings;
import org.unmask.analysis.bathtub.BathtubSettings.ChangePoints;
import org.unmask.analysis.bathtub.IntensityTargets;
import org.unmask.analysis.bayes.BayesSettings;
import org.unmask.analysis.fit.FitSettings;
import org.unmask.analysis.fit.Target;
import org.unmask.analysis.simulate.Scenario;
import org.unmask.analysis.table.Table;
import org.unmask.core.Execution;
import org.unmask.core.History;
import org.unmask.core.bathtub.BathtubFit;
import org.unmask.core.bathtub.Shape;
import org.unmask.core.inference.Quantity;
import org.unmask.core.model.BathtubModel;
import org.unmask.core.model.IntensityModel;

/**
 * Bathtub EM in a study. Reliability from new soon vanishes for a system that is repaired many times, so what is
 * studied at an age is the reliability of a mission that ends there and lasts the true mean time between failures.
 */
final class BathtubSubject implements Subject<IntensityModel> {
    private final IntensityModel truth;
    private final boolean knownChangePoints;
    private final double mission;

    BathtubSubject(Scenario scenario, StudySettings.Fitting fitting) {
        truth = (IntensityModel) scenario.formula().model();
        knownChangePoints = fitting.knownChangePoints();
        mission = scenario.horizon() / Math.max(1, truth.expected(scenario.horizon()));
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
            return usual.withModel(Shape.POWER_LAW);
        }
        if (!knownChangePoints) {
            return usual;
        }
        boolean early = bathtub.early().isPresent();
        boolean wearOut = bathtub.wearOut().isPresent();
        Shape shape = early ? wearOut ? Shape.BATHTUB : Shape.NO_WEAR_OUT : wearOut ? Shape.NO_EARLY : Shape.CONSTANT;
        var known = new ChangePoints(
                early ? OptionalDouble.of(bathtub.early().end()) : OptionalDouble.empty(),
                wearOut ? OptionalDouble.of(bathtub.wearOut().start()) : OptionalDouble.empty());
        return new BathtubSettings(
                usual.history(), shape, usual.method(), known, usual.guard(), usual.mission(), usual.fit());
    }

    @Override
    public List<Target<IntensityModel>> targets(IntensityModel model) {
        return IntensityTargets.of(model).stream()
                .filter(target -> !(knownChangePoints && target.parameter().startsWith("gamma")))
                .toList();
    }

    @Override
    public List<Target<IntensityModel>> reliabilities(IntensityModel model, double age) {
        Quantity<IntensityModel> quantity = Quantity.reliability(m -> m.expected(Math.max(0, age - mission), age));
        return List.of(new Target<>(NO_COMPONENT, RELIABILITY, quantity));
    }
}
