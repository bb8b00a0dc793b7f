package org.knime.node.parameters;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;

/** What a dialog knows of the node's inputs. */
public interface NodeParametersInput {
    Optional<DataTableSpec> getInTableSpec(int port);

    Optional<PortObjectSpec> getInPortSpec(int port);
}
