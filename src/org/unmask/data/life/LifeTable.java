package org.unmask.data.life;

import java.util.List;
import org.unmask.message.InputException;
import org.unmask.message.Text;

/**
 * One group of a life table: its data, and what ties them to the input.
 *
 * @param timeColumn the name of the input's time column, for messages
 * @param notes what was assumed in reading
 */
public record LifeTable(LifeData data, FailureRows failureRows, String timeColumn, List<String> notes) {

    /** Data that came from no table, each of whose rows counts as an input row. */
    public static LifeTable of(LifeData data) {
        var failures = new FailureRows();
        for (int row = 0; row < data.size(); row++) {
            if (data.status(row).isFailure()) {
                failures.add(row + 1, "", data.count(row), row);
            }
        }
        return new LifeTable(data, failures, LifeRoles.TIME.name(), List.of());
    }

    /** Refuses data from which nothing can be estimated. */
    public void requireFailures() {
        if (data.failures() == 0) {
            String problem = "There are no failures among the %s, so nothing can be estimated."
                    .formatted(Text.count(data.systems(), "system"));
            throw new InputException(problem, "Check the status column, or observe for longer.");
        }
    }
}
