package org.unmask.knime.base;

import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;

/** The spec of a model port. Which model a fit arrives at is not known before it runs, so the spec holds nothing. */
public final class ModelPortSpec extends AbstractSimplePortObjectSpec {
    /** Named in plugin.xml. */
    public static final class Serializer extends AbstractSimplePortObjectSpecSerializer<ModelPortSpec> {}

    @Override
    protected void save(ModelContentWO content) {}

    @Override
    protected void load(ModelContentRO content) {}
}
