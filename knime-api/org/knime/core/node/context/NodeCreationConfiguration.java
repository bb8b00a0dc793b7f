package org.knime.core.node.context;

import java.util.Optional;
import org.knime.core.node.context.ports.PortsConfiguration;

/** What a node is made with. */
public class NodeCreationConfiguration {
    public native Optional<? extends PortsConfiguration> getPortConfig();
}
