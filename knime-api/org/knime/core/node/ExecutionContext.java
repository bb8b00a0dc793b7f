package org.knime.core.node;

import org.knime.core.data.DataTableSpec;

/** What a running node may ask of KNIME. */
public class ExecutionContext extends ExecutionMonitor {
    public native BufferedDataContainer createDataContainer(DataTableSpec spec);

    public native BufferedDataTable createJoinedTable(
            BufferedDataTable left, BufferedDataTable right, ExecutionMonitor monitor)
            throws CanceledExecutionException;
}
