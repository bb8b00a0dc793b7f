package org.unmask.task.warranty;

import java.time.LocalDate;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.unmask.setting.Settings;

/** The limits of a warranty, which ends at the first that a unit reaches. */
public record Cover(OptionalInt months, OptionalInt days, OptionalDouble meter) {
    public static Cover of(Settings settings) {
        return new Cover(
                settings.get(WarrantySettings.WARRANTY_MONTHS),
                settings.get(WarrantySettings.WARRANTY_DAYS),
                settings.get(WarrantySettings.WARRANTY_METER));
    }

    /** The last day of cover by the calendar for a unit that enters service on this day, or {@link Units#NO_DAY}. */
    public int lastDay(int inService) {
        int last = days.isPresent() ? inService + days.getAsInt() : Units.NO_DAY;
        if (months.isEmpty()) {
            return last;
        }
        LocalDate end = LocalDate.ofEpochDay(inService).plusMonths(months.getAsInt());
        return Math.min(last, (int) end.toEpochDay());
    }

    /** The length of cover by the calendar, with months of their mean length. Infinite without such a limit. */
    public double lengthInDays() {
        double byMonths = months.isPresent() ? months.getAsInt() * AgeUnit.MONTHS.days : Double.POSITIVE_INFINITY;
        return days.isPresent() ? Math.min(byMonths, days.getAsInt()) : byMonths;
    }

    /** Infinite without a limit by the meter. */
    public double meterLimit() {
        return meter.orElse(Double.POSITIVE_INFINITY);
    }
}
