package org.unmask.knime.base;

import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;
import org.unmask.table.Column;

/** What is known of a node's inputs before they hold data. An optional port that is not connected is empty. */
public final class InputSpecs {
    private final PortObjectSpec[] specs;

    InputSpecs(PortObjectSpec[] specs) {
        this.specs = specs;
    }

    public boolean isConnected(int port) {
        return specs[port] != null;
    }

    public Optional<List<Column>> columns(int port) {
        return Optional.ofNullable((DataTableSpec) specs[port]).map(KnimeTable::columnsOf);
    }
}
