package org.unmask.knime.base;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.unmask.kind.FittedModel;
import org.unmask.table.Table;

/** The data at a node's inputs. An optional port that is not connected is empty. */
public final class Inputs {
    private final PortObject[] objects;

    Inputs(PortObject[] objects) {
        this.objects = objects;
    }

    public Optional<Table> table(int port) {
        return Optional.ofNullable((BufferedDataTable) objects[port]).map(KnimeTable::new);
    }

    public Optional<List<FittedModel<?>>> models(int port) {
        return Optional.ofNullable((ModelPortObject) objects[port]).map(ModelPortObject::models);
    }
}
