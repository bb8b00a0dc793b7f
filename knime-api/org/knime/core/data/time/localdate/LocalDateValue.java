package org.knime.core.data.time.localdate;

import java.time.LocalDate;
import org.knime.core.data.DataValue;

/** A cell read as a date. */
public interface LocalDateValue extends DataValue {
    LocalDate getLocalDate();
}
