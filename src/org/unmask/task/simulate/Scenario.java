package org.unmask.task.simulate;

import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.kind.simulate.Formula;
import org.unmask.kind.simulate.HistoryGenerator;
import org.unmask.kind.simulate.LifeGenerator;
import org.unmask.kind.simulate.ObservationWindow;
import org.unmask.kind.simulate.SimulationDesign;
import org.unmask.kind.simulate.SystemGenerator;
import org.unmask.kind.simulate.SystemLayout;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.system.ComponentModel;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;
import org.unmask.table.SizeLimits;

/**
 * A model and a design, from which data sets are drawn. Each system has a random stream of its own, so a data set is
 * the start of every larger one with the same seed.
 */
public final class Scenario {
    /** The quantile that stands for the greatest of random ages. */
    public static final double NEARLY_ALL = 0.99;

    private static final int ROWS_PER_TASK = 50_000;
    private static final Rows.Sink DISCARD = cells -> {};

    private final Formula formula;
    private final SimulationDesign design;
    private final SystemGenerator generator;

    private Scenario(Formula formula, SimulationDesign design) {
        this.formula = formula;
        this.design = design;
        generator = formula.model() instanceof ComponentModel system
                ? new LifeGenerator(system, mix(), design)
                : new HistoryGenerator(formula.model(), design);
    }

    /** Throws {@link InputException} if the design lacks what the model needs. */
    public static Scenario of(Formula formula, SimulationDesign design) {
        return new Scenario(formula, design);
    }

    List<SystemLayout> mix() {
        return formula.kind() == Kind.EQUIVALENT ? design.mix() : List.of(SystemLayout.SERIES);
    }

    public Formula formula() {
        return formula;
    }

    public SimulationDesign design() {
        return design;
    }

    /** The age by which observation of nearly all systems has ended. */
    public double horizon() {
        return generator.horizon();
    }

    /** A data set. Its rows are made as they are read, and are the same each time. */
    public OutputTable data(long seed, boolean truth, Execution execution) {
        var columns = new DataColumns(formula.kind(), design, truth);
        return new OutputTable(
                columns.spec(), sink -> write(seed, 1, design.systems(), columns.narrowing(sink), execution));
    }

    /** Counts the failures of a data set. It keeps no row, and shows any fault before one is written. */
    public long failures(long seed, Execution execution) {
        long systems = design.systems();
        long tried = 0;
        long failures = 0;
        long rows = 0;
        while (tried < systems && rows < ROWS_PER_TASK) {
            tried++;
            failures += write(seed, tried, tried, DISCARD, execution);
            rows = formula.kind().isRepaired() ? failures + tried : tried;
        }
        if ((double) rows / tried * systems > SizeLimits.ROWS) {
            throw new InputException(
                    "The table would have more than " + Text.count(SizeLimits.ROWS, "row") + ".",
                    "Lower the number of systems (--systems) or " + ObservationWindow.END + ".");
        }
        long each = tried;
        List<Long> counts = execution.map("Simulating", (int) ((systems - 1) / each), task -> {
            long last = Math.min(systems, (task + 2) * each);
            return write(seed, (task + 1) * each + 1, last, DISCARD, execution);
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
