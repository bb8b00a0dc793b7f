package org.knime.core.data;

/** A column's name and type. */
public final class DataColumnSpec {
    public native String getName();

    public native DataType getType();
}
