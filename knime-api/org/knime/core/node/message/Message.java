package org.knime.core.node.message;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;

/** An error or a warning on a node. */
public final class Message {
    public static native MessageBuilder builder();

    public native InvalidSettingsException toInvalidSettingsException();

    public native KNIMEException toKNIMEException();
}
