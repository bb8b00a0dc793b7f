package org.knime.core.node;

/** Saved settings, to write. */
public interface NodeSettingsWO {}
