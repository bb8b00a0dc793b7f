package org.knime.core.node.port;

/** The known kinds of port. */
public final class PortTypeRegistry {
    public static native PortTypeRegistry getInstance();

    public native PortType getPortType(Class<? extends PortObject> content, boolean optional);
}
