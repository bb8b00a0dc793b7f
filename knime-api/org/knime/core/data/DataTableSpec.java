package org.knime.core.data;

import java.util.stream.Stream;
import org.knime.core.node.port.PortObjectSpec;

/** The columns of a table. */
public final class DataTableSpec implements PortObjectSpec {
    public DataTableSpec(String name, String[] columns, DataType[] types) {}

    public DataTableSpec(DataTableSpec left, DataTableSpec right) {}

    public native int getNumColumns();

    public native Stream<DataColumnSpec> stream();
}
