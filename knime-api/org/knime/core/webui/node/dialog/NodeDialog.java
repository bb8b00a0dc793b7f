package org.knime.core.webui.node.dialog;

/** A web dialog. */
public interface NodeDialog {}
