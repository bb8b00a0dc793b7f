package org.knime.node.parameters;

/** A class whose fields are settings. */
public interface NodeParameters {}
