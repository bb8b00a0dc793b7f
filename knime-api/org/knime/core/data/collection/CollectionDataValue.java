package org.knime.core.data.collection;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataValue;

/** A list or a set of cells. */
public interface CollectionDataValue extends DataValue, Iterable<DataCell> {}
