package org.unmask.model.bathtub;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.unmask.data.history.History;
import org.unmask.data.history.HistoryReader;
import org.unmask.data.history.HistorySettings;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.kind.fit.Fitter;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.BathtubFitter;
import org.unmask.model.bathtub.estimation.ChangePoint;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Table;

/**
 * Reads histories of repaired systems, and fits one form of intensity to them.
 *
 * @param given the change points that are known; the others are searched for
 * @param settings for all else
 */
record IntensityFitter(
        IntensityForm form, Algorithm method, Map<ChangePoint, Double> given, double minPhaseGain, Settings settings)
        implements Fitter<List<History>, IntensityModel> {
    static IntensityFitter of(Settings settings) {
        Map<ChangePoint, Double> given = new EnumMap<>(ChangePoint.class);
        settings.get(BathtubSettings.GAMMA0).ifPresent(age -> given.put(ChangePoint.GAMMA0, age));
        settings.get(BathtubSettings.GAMMA1).ifPresent(age -> given.put(ChangePoint.GAMMA1, age));
        if (given.size() == 2 && given.get(ChangePoint.GAMMA0) > given.get(ChangePoint.GAMMA1)) {
            throw new InputException(
                    "Early failures cannot end (%s) at %s, after wear-out begins (%s) at %s."
                            .formatted(
                                    BathtubSettings.GAMMA0.option(),
                                    Text.exact(given.get(ChangePoint.GAMMA0)),
                                    BathtubSettings.GAMMA1.option(),
                                    Text.exact(given.get(ChangePoint.GAMMA1))),
                    "Swap the two, or leave one out to have it estimated.");
        }
        // Refuses ends that contradict each other now, rather than when a table is read.
        HistorySettings.of(settings);
        return new IntensityFitter(
                settings.get(BathtubSettings.MODEL),
                settings.get(BathtubSettings.METHOD),
                given,
                settings.get(BathtubSettings.MIN_PHASE_GAIN),
                settings);
    }

    /** How many parameters the form has, whether or not a fit keeps all its phases. */
    int parameters() {
        return (form == IntensityForm.POWER_LAW ? 2 : 1)
                + (form.hasEarlyPhase() ? phaseParameters(ChangePoint.GAMMA0) : 0)
                + (form.hasWearOut() ? phaseParameters(ChangePoint.GAMMA1) : 0);
    }

    private int phaseParameters(ChangePoint which) {
        return given.containsKey(which) ? 2 : 3;
    }

    @Override
    public String modelName() {
        return Require.id(form);
    }

    @Override
    public Fields check(List<Column> columns) {
        return Fields.find(HistoryReader.ROLES, HistorySettings.of(settings).columns(), columns);
    }

    @Override
    public List<Group<List<History>>> read(Table input, Execution execution) {
        return HistoryReader.read(
                input,
                check(input.columns()),
                HistorySettings.of(settings),
                new HistoryReader.Form.Repaired(),
                execution);
    }

    @Override
    public IntensityFit maximise(List<History> fleet, long seed, Execution execution) {
        HistoryReader.requireFailures(fleet);
        if (form.hasEarlyPhase() || form == IntensityForm.POWER_LAW) {
            fleet.forEach(IntensityFitter::refuseFailureWhenNew);
        }
        var search = new BathtubFitter(
                form,
                method,
                given,
                settings.get(BathtubSettings.MIN_PHASE_FAILURES),
                minPhaseGain,
                settings.get(BathtubSettings.MAX_BETA2));
        return new IntensityFit(this, fleet, search.fit(fleet, execution));
    }

    private static void refuseFailureWhenNew(History history) {
        if (history.failureCount() > 0 && history.failures()[0] == 0) {
            throw new InputException(
                    "System %s has a failure at age 0, where an intensity that starts high is infinite."
                            .formatted(Text.quoted(history.system())),
                    "Give such failures a small age, such as half a day, or choose no-early as " + BathtubSettings.MODEL
                            + ".");
        }
    }
}
