package org.knime.core.data;

/** A cell read as a number. */
public interface DoubleValue extends DataValue {
    double getDoubleValue();
}
