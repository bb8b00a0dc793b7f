package org.knime.core.node;

/** A node cannot run with its settings. */
public class InvalidSettingsException extends Exception {
    private static final long serialVersionUID = 1L;

    public InvalidSettingsException(String message, Throwable cause) {}
}
