package org.knime.node.parameters.updates;

/** A name by which one field depends on another. */
public interface ParameterReference<V> {}
