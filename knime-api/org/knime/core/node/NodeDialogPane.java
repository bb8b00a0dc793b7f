package org.knime.core.node;

/** A Swing dialog. */
public abstract class NodeDialogPane {}
