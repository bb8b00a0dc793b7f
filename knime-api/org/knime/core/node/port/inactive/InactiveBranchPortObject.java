package org.knime.core.node.port.inactive;

import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** A port that is switched off. */
public final class InactiveBranchPortObject implements PortObject {
    public static final InactiveBranchPortObject INSTANCE = null;

    @Override
    public native String getSummary();

    @Override
    public native PortObjectSpec getSpec();
}
