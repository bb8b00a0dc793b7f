package org.knime.core.node.port;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;

/** A port's spec that is saved as keys and values. */
public abstract class AbstractSimplePortObjectSpec implements PortObjectSpec {
    /** Saves and loads it. */
    public abstract static class AbstractSimplePortObjectSpecSerializer<T extends AbstractSimplePortObjectSpec> {}

    protected abstract void save(ModelContentWO content);

    protected abstract void load(ModelContentRO content) throws InvalidSettingsException;
}
