package org.unmask.kind.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.unmask.data.history.History;
import org.unmask.data.history.HistoryReader;
import org.unmask.data.history.HistoryReader.Maintenance;
import org.unmask.data.history.HistoryRoles;
import org.unmask.data.history.HistorySettings;
import org.unmask.data.history.MeanCumulativeFunction;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeLayout;
import org.unmask.data.life.LifeReader;
import org.unmask.data.life.LifeRoles;
import org.unmask.data.life.LifeSettings;
import org.unmask.data.life.ObservedLives;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.numerics.Vectors;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;
import org.unmask.setting.Settings;
import org.unmask.system.SystemLife;
import org.unmask.table.Fields;
import org.unmask.table.Table;

/** Charts of a simulated table, read as a fit would read it, against the true model. */
final class PreviewFigures {
    private static final int CURVE_POINTS = 101;

    private PreviewFigures() {}

    static Figure cumulativeFailures(Table table, FailureProcess process) {
        HistorySettings usual = HistorySettings.of(Settings.DEFAULTS);
        Fields fields = Fields.find(HistoryRoles.ALL, usual.columns(), table.columns());
        var groups = HistoryReader.read(table, fields, usual, new Maintenance.Repaired(), Execution.SERIAL);
        List<History> fleet = groups.get(0).data();
        double youngest = fleet.stream().mapToDouble(History::entry).min().orElseThrow();
        double oldest = fleet.stream().mapToDouble(History::end).max().orElseThrow();
        var observed = MeanCumulativeFunction.of(fleet, history -> 1);
        Layer steps = new Layer.Steps("Observed", Layer.INK, observed.ages(), observed.values());
        List<Layer> layers = List.of(truth(oldest, process.expectedFailures(youngest, oldest)), steps);
        String caption = "The steps are the mean over the first " + Text.count(fleet.size(), "system") + ".";
        var y = new Axis("Failures per system", Axis.Spacing.FROM_ZERO);
        return new Figure("Cumulative failures, simulated and true", caption, Axis.AGE, y, layers);
    }

    /** The table holds systems of this type alone. */
    static Figure reliability(Table table, SystemType type) {
        var layout = LifeLayout.of(table, LifeRoles.ALL, LifeSettings.of(Settings.DEFAULTS, LifeRoles.ALL));
        LifeData data =
                LifeReader.read(table, layout, Execution.SERIAL).get(0).data().data();
        SystemLife system = SystemLife.of(type.model());
        var observed = new ObservedLives(data, system::cumulativeHazard);
        String title = "Reliability of the " + type.name() + " systems, simulated and true";
        String caption = "From the first " + Text.count(data.systems(), "such system") + ". " + observed.explanation();
        Layer truth = truth(data.oldestAge(), age -> 1 - system.failureProbability(age));
        return new Figure(title, caption, Axis.AGE, ObservedLives.RELIABILITY, List.of(truth, observed.reliability()));
    }

    private static Layer truth(double oldest, DoubleUnaryOperator curve) {
        double[] ages = Vectors.grid(0, oldest, CURVE_POINTS);
        double[] values = Arrays.stream(ages).map(curve).toArray();
        return new Layer.Line("True model", 0, ages, values);
    }
}
