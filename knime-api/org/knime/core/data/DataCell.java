package org.knime.core.data;

/** One value of a table. */
public abstract class DataCell implements DataValue {
    public final native boolean isMissing();

    @Override
    public abstract String toString();
}
