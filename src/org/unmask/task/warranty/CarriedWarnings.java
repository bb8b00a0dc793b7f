package org.unmask.task.warranty;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unmask.table.PreparedTable;

/**
 * The cells by which a table takes its warnings to the nodes that read it. On every row they would multiply its size,
 * and on one row a filter would lose them.
 */
final class CarriedWarnings {
    private static final int ROWS_APART = 100;

    private final String text;
    private final Map<String, Long> rowsByGroup = new HashMap<>();

    CarriedWarnings(List<String> warnings) {
        text = String.join(PreparedTable.SEPARATOR, warnings);
    }

    /** The cell of the group's next row: the warnings on its first and on every hundredth after, and otherwise null. */
    String nextCell(String group) {
        return !text.isEmpty() && rowsByGroup.merge(group, 1L, Long::sum) % ROWS_APART == 1 ? text : null;
    }
}
