package org.knime.core.data;

/** One row of a table. */
public interface DataRow {
    RowKey getKey();

    DataCell getCell(int index);
}
