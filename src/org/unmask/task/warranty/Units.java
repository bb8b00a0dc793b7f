package org.unmask.task.warranty;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.unmask.data.life.NameIndex;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Settings;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.SizeLimits;
import org.unmask.table.Table;

/** The table of units, with the days on which each was observed. A unit is known by its row, from 0. */
final class Units {
    final int asOf;
    private final OptionalInt coverMonths;
    private final OptionalInt coverDays;
    final IdIndex ids = new IdIndex();
    final NameIndex groups = new NameIndex(Comparator.naturalOrder());
    final Rejections rejections;
    private int[] inService = {};
    private int[] retired = {};
    private int[] group = {};

    Units(Table table, Fields fields, DateColumn from, DateColumn until, Settings settings, Execution execution) {
        rejections = new Rejections(table, fields, WarrantyRoles.UNITS);
        coverMonths = settings.get(WarrantySettings.WARRANTY_MONTHS);
        coverDays = settings.get(WarrantySettings.WARRANTY_DAYS);
        asOf = (int) settings.get(WarrantySettings.AS_OF).orElseThrow().toEpochDay();
        Field id = fields.get(WarrantyRoles.SYSTEM);
        Field by = fields.get(WarrantyRoles.GROUP);
        table.scan(execution, row -> add(id.text(row, null), from.day(row), until.day(row), Group.nameOf(row, by)));
        if (size() == 0) {
            throw new InputException("The table of units has no rows.", "Check the query or filter that made it.");
        }
        if (used().findAny().isEmpty()) {
            throw new InputException(
                    "No unit can be used: " + rejections.tally() + ". Row 1: " + rejections.reason(0).detail,
                    "Check %s and %s.".formatted(WarrantyRoles.IN_SERVICE.setting(), WarrantySettings.AS_OF));
        }
    }

    private void add(String id, int from, int until, String groupName) {
        int unit = size();
        if (unit == group.length) {
            inService = Arrays.copyOf(inService, unit + unit / 2 + 16);
            retired = Arrays.copyOf(retired, inService.length);
            group = Arrays.copyOf(group, inService.length);
        }
        inService[unit] = from;
        retired[unit] = until;
        group[unit] = groups.add(groupName, 1);
        if (groups.size() > SizeLimits.GROUPS) {
            throw new InputException(
                    "The units are in more than " + Text.count(SizeLimits.GROUPS, "group") + ".",
                    "Choose a column of models or plants as " + WarrantyRoles.GROUP.setting() + ".");
        }
        int first = ids.add(id);
        if (first == unit) {
            rejections.add(id == null ? RejectionReason.UNIT_WITHOUT_ID : checkDates(from, until));
        } else if (inService[first] == from && retired[first] == until && group[first] == group[unit]) {
            rejections.add(RejectionReason.DUPLICATE_UNIT);
        } else {
            rejections.reject(first, RejectionReason.CONFLICTING_UNIT);
            rejections.add(RejectionReason.CONFLICTING_UNIT);
        }
    }

    /** Why a unit with these days of entering and leaving service cannot be used; null if it can. */
    private RejectionReason checkDates(int from, int until) {
        if (from == DateColumn.MISSING || from == DateColumn.UNREADABLE) {
            return RejectionReason.BAD_IN_SERVICE;
        }
        if (until == DateColumn.UNREADABLE) {
            return RejectionReason.BAD_RETIREMENT;
        }
        if (until < from) {
            return RejectionReason.RETIRED_BEFORE_SERVICE;
        }
        return from > asOf ? RejectionReason.NOT_IN_SERVICE : null;
    }

    /** Why a claim on this day lies outside the unit's observation; null if it lies within. */
    RejectionReason outside(int unit, int day) {
        if (rejections.has(unit) && rejections.reason(unit) != RejectionReason.NOT_IN_SERVICE) {
            return RejectionReason.UNIT_REJECTED;
        }
        if (day < inService[unit]) {
            return RejectionReason.BEFORE_SERVICE;
        }
        if (day > asOf) {
            return RejectionReason.AFTER_AS_OF;
        }
        if (day > retired[unit]) {
            return RejectionReason.AFTER_RETIREMENT;
        }
        return day > lastDay(unit) ? RejectionReason.AFTER_WARRANTY : null;
    }

    /** The last day of observation by the calendar. The warranty ends at the first of its limits. */
    int lastDay(int unit) {
        int last = Math.min(asOf, retired[unit]);
        if (coverMonths.isPresent()) {
            LocalDate end = LocalDate.ofEpochDay(inService[unit]).plusMonths(coverMonths.getAsInt());
            last = Math.min(last, (int) end.toEpochDay());
        }
        return coverDays.isPresent() ? Math.min(last, inService[unit] + coverDays.getAsInt()) : last;
    }

    /** The age in days. On the in-service day it is half a day, since no lifetime model allows a failure at zero. */
    double daysOld(int unit, int day) {
        return Math.max(0.5, day - inService[unit]);
    }

    double daysObserved(int unit) {
        return daysOld(unit, lastDay(unit));
    }

    /** Whether the unit had left service by the as-of date. */
    boolean isRetired(int unit) {
        return retired[unit] <= asOf;
    }

    /** The units that were not rejected. */
    IntStream used() {
        return IntStream.range(0, size()).filter(unit -> !rejections.has(unit));
    }

    /** The number of rows, rejected ones included. */
    int size() {
        return rejections.rowCount();
    }

    int group(int unit) {
        return group[unit];
    }
}
