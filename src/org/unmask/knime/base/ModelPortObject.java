package org.unmask.knime.base;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.unmask.kind.FittedModel;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.task.simulate.ModelSource;
import org.unmask.task.storage.ModelJson;

/** The fitted models at a port. They are saved as the same versioned text as the command line's model.json. */
public final class ModelPortObject extends AbstractSimplePortObject {
    /** Named in plugin.xml. */
    public static final class Serializer extends AbstractSimplePortObjectSerializer<ModelPortObject> {}

    private static final String KEY = "json";

    private List<FittedModel<?>> models;

    /** For KNIME, which then calls {@link #load}. */
    public ModelPortObject() {
        this(List.of());
    }

    ModelPortObject(List<FittedModel<?>> models) {
        ModelJson.requireFinite(models);
        this.models = models;
    }

    List<FittedModel<?>> models() {
        return models;
    }

    @Override
    public String getSummary() {
        return models.size() == 1 ? models.get(0).name() + " model" : Text.count(models.size(), "model");
    }

    @Override
    public PortObjectSpec getSpec() {
        return new ModelPortSpec(ModelSource.columnsOf(models));
    }

    @Override
    protected void save(ModelContentWO content, ExecutionMonitor monitor) {
        var json = new StringWriter();
        try {
            ModelJson.write(models, json);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        content.addString(KEY, json.toString());
    }

    @Override
    protected void load(ModelContentRO content, PortObjectSpec spec, ExecutionMonitor monitor)
            throws InvalidSettingsException {
        try {
            models = ModelJson.read(new StringReader(content.getString(KEY)));
        } catch (InputException | IOException fault) {
            throw new InvalidSettingsException(fault.getMessage(), fault);
        }
    }
}
