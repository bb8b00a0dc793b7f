package org.knime.core.data.time.localdatetime;

import java.time.LocalDateTime;
import org.knime.core.data.DataValue;

/** A cell read as a date and time. */
public interface LocalDateTimeValue extends DataValue {
    LocalDateTime getLocalDateTime();
}
