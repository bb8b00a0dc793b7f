package org.knime.core.node.port;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;

/** A port's content that is saved as keys and values. */
public abstract class AbstractSimplePortObject implements PortObject {
    /** Saves and loads it. */
    public abstract static class AbstractSimplePortObjectSerializer<T extends AbstractSimplePortObject> {}

    protected abstract void save(ModelContentWO content, ExecutionMonitor monitor) throws CanceledExecutionException;

    protected abstract void load(ModelContentRO content, PortObjectSpec spec, ExecutionMonitor monitor)
            throws InvalidSettingsException, CanceledExecutionException;
}
