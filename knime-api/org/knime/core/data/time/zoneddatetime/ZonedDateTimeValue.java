package org.knime.core.data.time.zoneddatetime;

import java.time.ZonedDateTime;
import org.knime.core.data.DataValue;

/** A cell read as a date and time in a zone. */
public interface ZonedDateTimeValue extends DataValue {
    ZonedDateTime getZonedDateTime();
}
