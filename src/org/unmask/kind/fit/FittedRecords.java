package org.unmask.kind.fit;

import java.util.List;
import java.util.Map;
import org.unmask.data.ObservedCurve.Step;
import org.unmask.execution.Execution;

/** One group's records beside the model that was fitted to them. */
public interface FittedRecords {
    /**
     * What the records show without any model.
     *
     * @param curves by component, in the order of their rows
     * @param notes what a reader must know to take them rightly
     */
    record Observed(Map<String, List<Step>> curves, List<String> notes) {}

    /** One warning for each respect in which the model plainly misses the records: what was seen, and what to try. */
    List<String> misfits(Execution execution);

    Observed observed(double confidence);

    /** Adds the rows of {@link FitTables#OBSERVED}. */
    default void addObserved(GroupFit<?> group, double confidence) {
        Observed observed = observed(confidence);
        observed.notes.forEach(group::note);
        observed.curves.forEach((component, steps) -> group.rows(
                FitTables.OBSERVED,
                sink -> steps.forEach(
                        step -> sink.add(component, step.age(), step.estimate(), step.lower(), step.upper()))));
    }
}
