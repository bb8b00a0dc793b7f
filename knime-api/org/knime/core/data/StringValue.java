package org.knime.core.data;

/** A cell read as text. */
public interface StringValue extends DataValue {
    String getStringValue();
}
