package org.knime.core.node.port;

/** What is known of a port before the node runs. */
public interface PortObjectSpec {}
