package org.knime.core.data;

/** A cell read as true or false. */
public interface BooleanValue extends DataValue {
    boolean getBooleanValue();
}
