package org.knime.core.node;

/** A saved port, to write. */
public interface ModelContentWO {
    void addString(String key, String value);
}
