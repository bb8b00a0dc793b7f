package org.knime.core.node;

/** A saved port, to read. */
public interface ModelContentRO {
    String getString(String key) throws InvalidSettingsException;
}
