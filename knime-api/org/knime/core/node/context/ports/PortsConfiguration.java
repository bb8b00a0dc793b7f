package org.knime.core.node.context.ports;

import java.util.Map;

/** The ports that one node has. */
public interface PortsConfiguration {
    Map<String, int[]> getOutputPortLocation();
}
