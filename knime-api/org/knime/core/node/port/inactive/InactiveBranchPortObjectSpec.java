package org.knime.core.node.port.inactive;

import org.knime.core.node.port.PortObjectSpec;

/** The spec of a port that is switched off. */
public final class InactiveBranchPortObjectSpec implements PortObjectSpec {
    public static final InactiveBranchPortObjectSpec INSTANCE = null;
}
