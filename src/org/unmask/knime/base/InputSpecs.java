package org.unmask.knime.base;

import java.util.List;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.unmask.table.Column;

/** What is known of a node's inputs before they hold data. That of a port that is not connected is null. */
public record InputSpecs(PortObjectSpec[] specs) {
    public boolean isConnected(int port) {
        return specs[port] != null;
    }

    public List<Column> columns(int port) {
        return KnimeTable.columnsOf((DataTableSpec) specs[port]);
    }
}
