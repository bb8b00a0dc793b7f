package org.knime.core.node.port.image;

import org.knime.core.data.DataType;
import org.knime.core.node.port.PortObjectSpec;

/** The format of a picture at a port. */
public final class ImagePortObjectSpec implements PortObjectSpec {
    public ImagePortObjectSpec(DataType format) {}
}
