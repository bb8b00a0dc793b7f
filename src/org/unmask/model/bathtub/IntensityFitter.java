package org.unmask.model.bathtub;

import static org.unmask.model.bathtub.BathtubSettings.GAMMA0;
import static org.unmask.model.bathtub.BathtubSettings.GAMMA1;
import static org.unmask.model.bathtub.BathtubSettings.MODEL;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.unmask.data.history.History;
import org.unmask.data.history.HistoryReader;
import org.unmask.data.history.HistoryRoles;
import org.unmask.data.history.HistorySettings;
import org.unmask.execution.Execution;
import org.unmask.inference.Algorithm;
import org.unmask.kind.fit.Fitter;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.model.bathtub.estimation.ChangePoint;
import org.unmask.model.bathtub.estimation.IntensityForm;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.PhaseSelector;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Table;

/** Reads histories of repaired systems, and fits one form of intensity to them. */
record IntensityFitter(Settings settings, HistorySettings history, PhaseSelector selector)
        implements Fitter<List<History>, IntensityModel> {
    static IntensityFitter of(Settings settings) {
        IntensityForm form = settings.get(MODEL);
        var selector = new PhaseSelector(
                form,
                form == IntensityForm.POWER_LAW ? Algorithm.DIRECT : settings.get(BathtubSettings.METHOD),
                givenChangePoints(settings),
                settings.get(BathtubSettings.MIN_PHASE_FAILURES),
                settings.get(BathtubSettings.MIN_PHASE_GAIN),
                settings.get(BathtubSettings.MAX_BETA2));
        return new IntensityFitter(settings, HistorySettings.of(settings), selector);
    }

    private static Map<ChangePoint, Double> givenChangePoints(Settings settings) {
        Map<ChangePoint, Double> given = new EnumMap<>(ChangePoint.class);
        settings.get(GAMMA0).ifPresent(age -> given.put(ChangePoint.GAMMA0, age));
        settings.get(GAMMA1).ifPresent(age -> given.put(ChangePoint.GAMMA1, age));
        double end = settings.get(GAMMA0).orElse(0);
        double start = settings.get(GAMMA1).orElse(end);
        if (end > start) {
            throw new InputException(
                    "Early failures cannot end (%s) at %s, after wear-out begins (%s) at %s."
                            .formatted(GAMMA0.option(), Text.exact(end), GAMMA1.option(), Text.exact(start)),
                    "Swap the two, or leave one out to have it estimated.");
        }
        return given;
    }

    @Override
    public String modelName() {
        return Require.id(selector.form());
    }

    @Override
    public Fields check(List<Column> columns) {
        return Fields.find(HistoryRoles.ALL, history.columns(), columns);
    }

    @Override
    public List<Group<List<History>>> read(Table input, Execution execution) {
        return HistoryReader.read(
                input, check(input.columns()), history, new HistoryReader.Maintenance.Repaired(), execution);
    }

    @Override
    public IntensityFit maximise(List<History> fleet, long seed, Execution execution) {
        HistoryReader.requireFailures(fleet);
        if (selector.form().hasEarlyPhase() || selector.form() == IntensityForm.POWER_LAW) {
            fleet.forEach(IntensityFitter::refuseFailureWhenNew);
        }
        return new IntensityFit(this, fleet, selector.fit(fleet, execution));
    }

    private static void refuseFailureWhenNew(History history) {
        if (history.failures().length > 0 && history.failures()[0] == 0) {
            throw new InputException(
                    "System %s has a failure at age 0, where an intensity that starts high is infinite."
                            .formatted(Text.quoted(history.system())),
                    "Give such failures a small age, such as half a day, or choose no-early as " + MODEL + ".");
        }
    }
}
