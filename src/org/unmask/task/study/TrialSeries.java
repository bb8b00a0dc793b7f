package org.unmask.task.study;

import java.util.List;
import org.unmask.table.Rows;

/** The trials of one method in one scenario, with a score for each quantity and one for all together. */
record TrialSeries(GridPoint point, String method, List<Trial> trials, List<Score> scores, Score overall) {
    double meanFailures() {
        return trials.stream().mapToDouble(Trial::failures).sum() / trials.size();
    }

    double reliabilityError() {
        return overall.reliabilityError().value();
    }

    /** The rows, each preceded by the values of the factors and the method. */
    Rows labelled(Rows rows) {
        Rows labelled = rows.behind(method);
        for (int i = point.values().size() - 1; i >= 0; i--) {
            labelled = labelled.behind(point.values().get(i));
        }
        return labelled;
    }
}
