package org.knime.core.data;

/** A cell read as a whole number. */
public interface LongValue extends DataValue {
    long getLongValue();
}
