package org.unmask.task.simulate;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Model;
import org.unmask.inference.Models;
import org.unmask.kind.simulate.DataColumns;
import org.unmask.kind.simulate.ObservationWindow;
import org.unmask.kind.simulate.Simulation;
import org.unmask.kind.simulate.SystemGenerator;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.setting.Require;
import org.unmask.setting.Setting;
import org.unmask.setting.Settings;
import org.unmask.table.Column;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.SizeLimits;

/**
 * A model and a design, from which data sets are drawn. Each system has a random stream of its own, so a data set is
 * the start of every larger one with the same seed.
 */
public final class Scenario {
    public static final Setting<Integer> SYSTEMS = Setting.of("--systems N", "Number of systems")
            .help("How many systems.")
            .whole(100, 1, (int) SizeLimits.ROWS);

    private static final int ROWS_PER_TASK = 50_000;
    private static final Rows.Sink DISCARD = cells -> {};

    private final long systems;
    private final DataColumns columns;
    private final SystemGenerator generator;

    /** Throws {@link InputException} if the settings lack what the model needs. */
    public <M extends Model> Scenario(ModelSource<M> source) {
        systems = source.settings().get(SYSTEMS);
        Simulation<M> simulation = source.kind().simulation();
        Settings settings = source.settings();
        List<Column> appended = CovariatePlan.columns(source.fittedColumns(), settings);
        M model = source.model();
        columns = columns(simulation, appended, settings);
        generator = appended.isEmpty()
                ? simulation.generator(model, settings)
                : new CovariateGenerator(
                        source.covariates(),
                        appended,
                        condition -> simulation.generator(Models.at(model, condition), settings));
    }

    /** The generator's own columns, and then those of the covariates. */
    static DataColumns columns(Simulation<?> simulation, List<Column> covariates, Settings settings) {
        DataColumns own = simulation.columns(settings);
        for (Column covariate : covariates) {
            boolean isFree =
                    own.written().stream().noneMatch(column -> column.name().equalsIgnoreCase(covariate.name()));
            String expected = "a name that no other column of the simulated table has";
            Require.that(isFree, CovariatePlan.COVARIATE, expected, Text.quoted(covariate.name()));
        }
        return new DataColumns(
                Stream.concat(own.written().stream(), covariates.stream()).toList(),
                Stream.concat(own.shown().stream(), covariates.stream()).toList());
    }

    /** The age by which observation of nearly all systems has ended. */
    public double horizon() {
        return generator.horizon();
    }

    /** A data set. Its rows are made as they are read, and are the same each time. */
    public OutputTable data(long seed, boolean truth, Execution execution) {
        return firstSystems(systems, seed, truth, execution);
    }

    /** The start of a data set, with at most so many systems. */
    OutputTable firstSystems(long most, long seed, boolean truth, Execution execution) {
        DataColumns shown = columns.withTruth(truth);
        return new OutputTable(
                shown.spec(), sink -> write(seed, 1, Math.min(most, systems), shown.narrowing(sink), execution));
    }

    /** Charts of the start of a data set against the true model. */
    List<Supplier<Figure>> figures(long most, long seed) {
        return generator.figures(firstSystems(most, seed, false, Execution.SERIAL), Math.min(most, systems));
    }

    /** Counts the failures of a data set. It keeps no row, and shows any fault before one is written. */
    public long failures(long seed, Execution execution) {
        long tried = 0;
        long failures = 0;
        long[] rows = {0};
        while (tried < systems && rows[0] < ROWS_PER_TASK) {
            tried++;
            failures += write(seed, tried, tried, cells -> rows[0]++, execution);
        }
        if ((double) rows[0] / tried * systems > SizeLimits.ROWS) {
            throw new InputException(
                    "The table would have more than " + Text.count(SizeLimits.ROWS, "row") + ".",
                    "Lower " + SYSTEMS + " or " + ObservationWindow.END + ".");
        }
        long systemsPerTask = tried;
        List<Long> counts = execution.map("Simulating", (int) ((systems - 1) / systemsPerTask), task -> {
            long last = Math.min(systems, (task + 2) * systemsPerTask);
            return write(seed, (task + 1) * systemsPerTask + 1, last, DISCARD, execution);
        });
        return failures + counts.stream().mapToLong(Long::longValue).sum();
    }

    /** Writes the systems from the first to the last number, and returns how many failures they have. */
    private long write(long seed, long first, long last, Rows.Sink sink, Execution execution) {
        long failures = 0;
        for (long system = first; system <= last; system++) {
            execution.checkCancelled();
            failures += generator.write(system, Seeds.stream(seed, system), sink);
        }
        return failures;
    }
}
