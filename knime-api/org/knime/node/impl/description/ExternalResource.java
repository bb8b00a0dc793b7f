package org.knime.node.impl.description;

/** A link in a node's help. */
public final class ExternalResource {}
