package org.unmask.analysis.simulate;

import java.util.List;
import org.unmask.analysis.table.InputException;
import org.unmask.analysis.table.Limits;
import org.unmask.analysis.table.OutputTable;
import org.unmask.analysis.table.Rows;
import org.unmask.analysis.table.Text;
import org.unmask.core.Execution;
import org.unmask.core.Seeds;
import org.unmask.core.model.ComponentModel;

/**
 * A model and a design, from which data sets are drawn. Each system has a random stream of its own, so a data set is
 * the start of every larger one with the same seed.
 */
public final class Scenario {
    /** The quantile that stands for the greatest of random ages. */
    static final double NEARLY_ALL = 0.99;

    private static final int ROWS_PER_TASK = 50_000;
    private static final Rows.Sink DISCARD = cells -> {};

    private final Formula formula;
    private final Design design;
    private final Generator generator;

    private Scenario(Formula formula, Design design) {
        this.formula = formula;
        this.design = design;
        generator = formula.model() instanceof ComponentModel system
                ? new LifeGenerator(system, mix(), design)
                : new HistoryGenerator(formula.model(), design);
    }

    /** Throws {@link InputException} if the design lacks what the model needs. */
    public static Scenario of(Formula formula, Design design) {
        return new Scenario(formula, design);
    }

    List<Layout> mix() {
        return formula.kind() == Kind.EQUIVALENT ? design.mix() : List.of(Layout.SERIES);
    }

    public Formula formula() {
        return formula;
    }

    public Design design() {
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
        if ((double) rows / tried * systems > Limits.ROWS) {
            throw new InputException(
                    "The table would have more than " + Text.count(Limits.ROWS, "row") + ".",
                    "Lower the number of systems (--systems) or " + Window.END + ".");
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
