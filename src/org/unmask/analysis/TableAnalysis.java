package org.unmask.analysis;

import java.util.List;
import org.unmask.analysis.result.Result;
import org.unmask.analysis.table.Column;
import org.unmask.analysis.table.Fields;
import org.unmask.analysis.table.Table;
import org.unmask.core.Execution;

/** An analysis of one table. Both methods throw {@link org.unmask.analysis.table.InputException} for bad input. */
public interface TableAnalysis extends Analysis {
    /** Finds the columns and checks their types, before any row is at hand. */
    Fields check(List<Column> columns);

    Result run(Table input, Execution execution);
}
