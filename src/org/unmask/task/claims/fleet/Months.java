package org.unmask.task.claims.fleet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Locale;

/** Calendar months as numbers, counted from January of the year 0. Days are counted from 1970-01-01. */
public final class Months {
    /** The mean length of a month. */
    public static final double DAYS = 365.25 / 12;

    private Months() {}

    public static int of(int day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        return 12 * date.getYear() + date.getMonthValue() - 1;
    }

    public static int firstDay(int month) {
        return (int) yearMonth(month).atDay(1).toEpochDay();
    }

    public static int lastDay(int month) {
        return firstDay(month + 1) - 1;
    }

    /** "2026-01". */
    public static String name(int month) {
        return yearMonth(month).toString();
    }

    /** "January 2026". */
    public static String inWords(int month) {
        return ofYearInWords(month) + " " + yearMonth(month).getYear();
    }

    /** "January". */
    public static String ofYearInWords(int month) {
        return yearMonth(month).getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    /** "2026-01-31". */
    public static String dayName(int day) {
        return LocalDate.ofEpochDay(day).toString();
    }

    private static YearMonth yearMonth(int month) {
        return YearMonth.of(Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1);
    }
}
