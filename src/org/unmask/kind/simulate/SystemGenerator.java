package org.unmask.kind.simulate;

import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.unmask.result.Figure;
import org.unmask.table.OutputTable;
import org.unmask.table.Rows;

/** Simulates the systems of a scenario, each by itself, so that any thread can make any of them. */
public interface SystemGenerator {
    /** Writes the system with this number, with a cell for each of the {@link DataColumns}. Returns its failures. */
    int write(long system, RandomGenerator random, Rows.Sink sink);

    /** The age by which observation of nearly all systems has ended. */
    double horizon();

    /** Charts of a table of the first systems against the true model. */
    List<Supplier<Figure>> figures(OutputTable table, long systems);
}
