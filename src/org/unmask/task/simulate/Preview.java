package org.unmask.task.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.unmask.data.history.History;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.ObservedLives;
import org.unmask.execution.Execution;
import org.unmask.kind.fit.Curve;
import org.unmask.kind.simulate.LifeGenerator;
import org.unmask.kind.simulate.SimulationDesign;
import org.unmask.kind.simulate.SystemLayout;
import org.unmask.message.Text;
import org.unmask.model.bathtub.BathtubAnalysis;
import org.unmask.model.bathtub.BathtubSettings;
import org.unmask.model.bathtub.IntensityFigures;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.masked.MaskedAnalysis;
import org.unmask.model.masked.MaskedSettings;
import org.unmask.model.srp.estimation.RenewalFunction;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.result.Figure;
import org.unmask.result.Figure.Axis;
import org.unmask.result.Layer;
import org.unmask.system.ComponentModel;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** What the report shows of a simulated data set: its first rows, and its first systems against the true model. */
record Preview(Scenario scenario, long seed) {
    private static final int ROWS_SHOWN = 8;
    private static final int MOST_SYSTEMS_DRAWN = 2000;
    private static final double MOST_FAILURES_DRAWN = 100_000;
    private static final int MOST_LAYOUTS_DRAWN = 4;

    private OutputTable first(long systems, boolean truth) {
        SimulationDesign design = scenario.design();
        return Scenario.of(scenario.formula(), design.withSystems(Math.min(systems, design.systems())))
                .data(seed, truth, Execution.SERIAL);
    }

    OutputTable firstRows(boolean truth) {
        OutputTable table = first(ROWS_SHOWN, truth);
        List<Object[]> rows = new ArrayList<>();
        table.rows().writeTo(cells -> {
            if (rows.size() < ROWS_SHOWN) {
                rows.add(cells);
            }
        });
        return new OutputTable(new TableSpec("The first rows", table.columns()), Rows.of(rows));
    }

    /** The failures of the whole data set decide how many systems can be drawn. */
    List<Supplier<Figure>> figures(long failures) {
        double affordable = MOST_FAILURES_DRAWN * scenario.design().systems() / failures;
        OutputTable table = first((long) Math.min(MOST_SYSTEMS_DRAWN, 1 + affordable), false);
        if (scenario.formula().kind().isRepaired()) {
            return List.of(() -> cumulativeFailures(table));
        }
        return scenario.mix().stream()
                .limit(Math.min(MOST_SYSTEMS_DRAWN, scenario.design().systems()))
                .distinct()
                .limit(MOST_LAYOUTS_DRAWN)
                .<Supplier<Figure>>map(layout -> () -> reliability(table, layout))
                .toList();
    }

    private Figure cumulativeFailures(OutputTable table) {
        List<History> fleet = new BathtubAnalysis(BathtubSettings.DEFAULTS)
                .read(table, Execution.SERIAL)
                .get(0)
                .data();
        double youngest = fleet.stream().mapToDouble(History::entry).min().orElseThrow();
        double oldest = fleet.stream().mapToDouble(History::end).max().orElseThrow();
        DoubleUnaryOperator expected;
        if (scenario.formula().model() instanceof RenewalModel renewal) {
            var perSocket = new RenewalFunction(renewal.life(), oldest);
            expected = age -> scenario.design().sockets().orElseThrow() * perSocket.at(age);
        } else {
            expected = age -> ((IntensityModel) scenario.formula().model()).expected(youngest, age);
        }
        return new Figure(
                "Cumulative failures, simulated and true",
                "The steps are the mean over the first " + Text.count(fleet.size(), "system") + ".",
                Axis.AGE,
                new Axis("Failures per system", Axis.Kind.FROM_ZERO),
                List.of(truth(oldest, expected), IntensityFigures.observed(fleet)));
    }

    private Figure reliability(OutputTable table, SystemLayout layout) {
        Rows own = sink -> table.rows().writeTo(cells -> {
            if (SystemLayout.inTurn((Long) cells[0], scenario.mix()).equals(layout)) {
                sink.add(cells);
            }
        });
        LifeData data = new MaskedAnalysis(MaskedSettings.DEFAULTS)
                .read(new OutputTable(table.spec(), own), Execution.SERIAL)
                .get(0)
                .data()
                .data();
        ComponentModel system = layout.of((ComponentModel) scenario.formula().model());
        var observed = ObservedLives.of(data, age -> -Math.log1p(-LifeGenerator.failed(system, age)));
        return new Figure(
                "Reliability of the " + layout + " systems, simulated and true",
                "From the first " + Text.count(data.systems(), "such system") + ". " + observed.explanation(),
                Axis.AGE,
                ObservedLives.RELIABILITY,
                List.of(truth(data.oldestAge(), age -> 1 - LifeGenerator.failed(system, age)), observed.reliability()));
    }

    private static Layer truth(double oldest, DoubleUnaryOperator curve) {
        double[] ages = Curve.grid(oldest);
        return new Layer.Line(
                "True model", 0, ages, Arrays.stream(ages).map(curve).toArray());
    }
}
