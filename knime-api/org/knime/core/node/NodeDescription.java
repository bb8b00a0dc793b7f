package org.knime.core.node;

/** A node's help. */
public abstract class NodeDescription {}
