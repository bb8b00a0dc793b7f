package org.unmask.model.bathtub;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.unmask.data.history.History;
import org.unmask.data.history.HistoryReader;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.Summary;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.BathtubFit;
import org.unmask.model.bathtub.estimation.BathtubFitter;
import org.unmask.model.bathtub.estimation.ChangePoint;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.setting.Require;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Table;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.TableAnalysis;
import org.unmask.task.fit.GroupedFit;

/** Bathtub EM: when do the early failures of repaired systems end, and when does wear-out begin? */
public record BathtubAnalysis(BathtubSettings settings) implements TableAnalysis {
    @Override
    public List<TableSpec> outputs() {
        return BathtubTables.OUTPUTS;
    }

    @Override
    public Fields check(List<Column> columns) {
        return Fields.find(HistoryReader.ROLES, settings.history().columns(), columns);
    }

    @Override
    public Result run(Table input, Execution execution) {
        return new GroupedFit("Bathtub EM", outputs(), Require.id(settings.model()), check(input.columns()))
                .run(read(input, execution.stage(0, 0.1)), this::fit, execution.stage(0.1, 1));
    }

    public List<Group<List<History>>> read(Table input, Execution execution) {
        return HistoryReader.read(
                input, check(input.columns()), settings.history(), new HistoryReader.Form.Repaired(), execution);
    }

    /** The maximum alone, without any interval. */
    public BathtubFit maximise(List<History> fleet, Execution execution) {
        HistoryReader.requireFailures(fleet);
        if (settings.model().hasEarlyPhase() || settings.model() == IntensityForm.POWER_LAW) {
            fleet.forEach(BathtubAnalysis::refuseFailureWhenNew);
        }
        Map<ChangePoint, Double> given = new EnumMap<>(ChangePoint.class);
        settings.changePoints().gamma0().ifPresent(age -> given.put(ChangePoint.GAMMA0, age));
        settings.changePoints().gamma1().ifPresent(age -> given.put(ChangePoint.GAMMA1, age));
        BathtubSettings.Guard guard = settings.guard();
        return new BathtubFitter(
                        settings.model(),
                        settings.method(),
                        given,
                        guard.minPhaseFailures(),
                        guard.minPhaseGain(),
                        guard.maxBeta2())
                .fit(fleet, execution);
    }

    private static void refuseFailureWhenNew(History history) {
        if (history.failureCount() > 0 && history.failures()[0] == 0) {
            throw new InputException(
                    "System %s has a failure at age 0, where an intensity that starts high is infinite."
                            .formatted(Text.quoted(history.system())),
                    "Give such failures a small age, such as half a day, or choose no-early as the model (--model).");
        }
    }

    public Summary summary(List<History> fleet, BathtubFit fit) {
        return new Summary(
                Require.id(settings.model()),
                Require.id(settings.model() == IntensityForm.POWER_LAW ? Algorithm.DIRECT : settings.method()),
                fleet.size(),
                fleet.stream().mapToLong(History::failureCount).sum(),
                fit.parameters(),
                fit.fit().logLikelihood(),
                0,
                Double.NaN,
                fit.fit().maximum().converged(),
                fit.fit().maximum().iterations());
    }

    public Uncertainty<IntensityModel> uncertainty(BathtubFit fit, Execution execution) {
        return fit.uncertainty(
                settings.fit().interval() == IntervalMethod.PROFILE,
                settings.fit().confidence(),
                execution);
    }

    /** Everything about one fleet: tables, findings and figures. */
    public GroupFit fit(List<History> fleet, Execution execution) {
        BathtubFit fit = maximise(fleet, execution.stage(0, 0.4));
        Uncertainty<IntensityModel> uncertainty = uncertainty(fit, execution.stage(0.4, 0.7));
        IntensityModel model = uncertainty.model();
        Summary summary = summary(fleet, fit);
        double oldest = fleet.stream().mapToDouble(History::end).max().orElseThrow();
        ParameterEstimates parameters =
                IntensityTargets.estimate(settings.model(), fit, uncertainty, execution.stage(0.7, 0.9));
        var group = new GroupFit(
                summary, parameters, uncertainty, oldest, settings.fit().seed());
        new IntensityCurves(uncertainty, settings, oldest, execution).addTo(group);
        group.rows(FitTables.ATTRIBUTION, new PhaseAttribution(fleet, model));
        new BathtubFindings(settings, fit, group, oldest).tell();
        return group.figure(() -> IntensityFigures.intensity(fleet, uncertainty, oldest))
                .figure(() -> IntensityFigures.cumulative(fleet, uncertainty, oldest));
    }
}
