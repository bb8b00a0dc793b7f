package org.knime.core.node.port;

/** The content of a port. */
public interface PortObject {
    String getSummary();

    PortObjectSpec getSpec();
}
