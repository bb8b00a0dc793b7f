package org.knime.core.node;

/** A node failed with a message for the user. */
public final class KNIMEException extends Exception {
    private static final long serialVersionUID = 1L;
}
