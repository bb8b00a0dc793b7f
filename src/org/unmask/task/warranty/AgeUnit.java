package org.unmask.task.warranty;

/** The unit of the ages in the output. Months and years have their mean length. */
public enum AgeUnit {
    DAYS(1),
    HOURS(1 / 24.0),
    WEEKS(7),
    MONTHS(365.25 / 12),
    YEARS(365.25),
    /** Whatever the meter counts, such as kilometres or running hours. */
    METER(Double.NaN);

    /** The length of one such unit. */
    final double days;

    AgeUnit(double days) {
        this.days = days;
    }
}
