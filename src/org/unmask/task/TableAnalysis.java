package org.unmask.task;

import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.table.Column;
import org.unmask.table.Fields;
import org.unmask.table.Table;

/** An analysis of one table. Both methods throw {@link org.unmask.message.InputException} for bad input. */
public interface TableAnalysis extends Analysis {
    /** Finds the columns and checks their types, before any row is at hand. */
    Fields check(List<Column> columns);

    Result run(Table input, Execution execution);
}
