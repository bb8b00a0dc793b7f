package org.unmask.task.warranty;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalUnit;

/** The length of time that a row or a column of a Nevada chart stands for. */
public enum ChartPeriod {
    WEEK(ChronoUnit.WEEKS, 7 / AgeUnit.MONTHS.days),
    MONTH(ChronoUnit.MONTHS, 1),
    QUARTER(IsoFields.QUARTER_YEARS, 3),
    YEAR(ChronoUnit.YEARS, 12);

    private final TemporalUnit unit;

    /** The length in months of their mean length. */
    final double months;

    ChartPeriod(TemporalUnit unit, double months) {
        this.unit = unit;
        this.months = months;
    }

    /** The mean length. */
    public double days() {
        return months * AgeUnit.MONTHS.days;
    }

    /** The first day of the period that comes so many after the one that starts on the given day. */
    public LocalDate after(LocalDate start, long periods) {
        return start.plus(periods, unit);
    }

    /** The number of whole periods from the start of one up to a day, rounded down. */
    public long between(LocalDate start, LocalDate day) {
        long whole = unit.between(start, day);
        return after(start, whole).isAfter(day) ? whole - 1 : whole;
    }

    /**
     * The first day of the period that a label with this day names. Weeks start on the label's weekday. Quarters and
     * years are those of the calendar, unless the label neither starts nor ends one.
     */
    LocalDate startNear(LocalDate day) {
        if (this == WEEK) {
            return day;
        }
        boolean endsOne = day.getMonthValue() % months == 0;
        return day.withDayOfMonth(1).minusMonths(endsOne ? (long) months - 1 : 0);
    }

    /** The name of the period that starts on this day, such as 2025-03 or 2025-Q1. */
    public String label(LocalDate start) {
        return switch (this) {
            case WEEK -> start.toString();
            case MONTH -> YearMonth.from(start).toString();
            case QUARTER ->
                start.getMonthValue() % 3 == 1
                        ? start.getYear() + "-Q" + start.get(IsoFields.QUARTER_OF_YEAR)
                        : YearMonth.from(start).toString();
            case YEAR ->
                start.getMonthValue() == 1
                        ? Integer.toString(start.getYear())
                        : YearMonth.from(start).toString();
        };
    }
}
