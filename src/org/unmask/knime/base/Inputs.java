package org.unmask.knime.base;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.unmask.kind.FittedModel;
import org.unmask.table.Table;

/** The data at a node's inputs. */
public record Inputs(PortObject[] objects) {
    public Table table(int port) {
        return new KnimeTable((BufferedDataTable) objects[port]);
    }

    /** Empty if the port is optional and not connected. */
    public Optional<List<FittedModel<?>>> models(int port) {
        return Optional.ofNullable((ModelPortObject) objects[port]).map(ModelPortObject::models);
    }
}
