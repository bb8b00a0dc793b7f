package org.unmask.kind.fit;

import java.util.List;
import org.unmask.execution.Execution;

/** One group's records beside the model that was fitted to them. */
public interface FittedRecords {
    /** One warning for each respect in which the model plainly misses the records: what was seen, and what to try. */
    List<String> misfits(Execution execution);

    default void addTo(GroupFit<?> group, double confidence, Execution execution) {
        misfits(execution).forEach(group::warning);
    }
}
