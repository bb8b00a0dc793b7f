package org.knime.node.impl.description;

/** A port's help. */
public final class PortDescription {
    public static native PortDescription fixedPort(String name, String help);

    public static native PortDescription dynamicPort(String id, String name, String help);
}
