package org.unmask.kind.simulate;

import java.util.random.RandomGenerator;
import org.unmask.table.Rows;
import org.unmask.task.simulate.DataColumns;

/** Simulates the systems of a scenario, each by itself, so that any thread can make any of them. */
public interface SystemGenerator {
    /** Writes the cells of {@link DataColumns#all} for the system with this number, and returns its failures. */
    int write(long system, RandomGenerator random, Rows.Sink sink);

    /** The age up to which the data tell about the model. */
    double horizon();
}
