package org.knime.core.node;

/** Saved settings, to read. */
public interface NodeSettingsRO {}
