package org.unmask.task.warranty;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.unmask.data.life.NameIndex;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.setting.Settings;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.Row;
import org.unmask.table.SizeLimits;
import org.unmask.table.Table;
import org.unmask.task.warranty.WarrantyReader.Purpose;

/**
 * The table of units, with the days on which each was observed. A unit, or a lot of units, is known by its row, from 0.
 * Days count from 1970, as in {@link LocalDate#toEpochDay()}.
 */
public final class Units {
    /** Stands for a date that is absent. It is later than every day. */
    public static final int NO_DAY = DateColumn.MISSING;

    private static final int LARGEST_LOT = 1_000_000_000;

    /** The columns of the dates on which a unit was produced, entered service and left it. */
    record Dates(DateColumn produced, DateColumn inService, DateColumn retired) {}

    final int asOf;
    final Cover cover;
    final IdIndex ids = new IdIndex();
    final NameIndex groups = new NameIndex(Comparator.naturalOrder());
    final Rejections rejections;
    final Purpose purpose;
    private final Fields fields;
    private int[] produced = {};
    private int[] inService = {};
    private int[] retired = {};
    private int[] group = {};
    private int[] quantity = {};
    private long unreadableProduction;

    Units(Table table, Fields fields, Dates dates, Purpose purpose, Settings settings, Execution execution) {
        this.purpose = purpose;
        this.fields = fields;
        rejections = new Rejections(table, fields, WarrantyRoles.LISTED_OF_UNITS);
        cover = Cover.of(settings);
        asOf = (int) settings.get(WarrantySettings.AS_OF).orElseThrow().toEpochDay();
        Field id = fields.get(WarrantyRoles.SYSTEM);
        Field by = fields.get(WarrantyRoles.GROUP);
        Field count = fields.get(WarrantyRoles.LOT_SIZE);
        table.scan(execution, row -> {
            store(row, dates, Group.nameOf(row, by), count);
            judge(id.text(row, null));
        });
        if (size() == 0) {
            throw new InputException("The table of units has no rows.", "Check the query or filter that made it.");
        }
        if (used().findAny().isEmpty()) {
            throw new InputException(
                    "No unit can be used: " + rejections.tally() + ". Row 1: " + rejections.reason(0).detail,
                    "Check %s and %s.".formatted(WarrantyRoles.IN_SERVICE.setting(), WarrantySettings.AS_OF));
        }
    }

    private void store(Row row, Dates dates, String groupName, Field count) {
        int unit = size();
        if (unit == group.length) {
            int capacity = unit + unit / 2 + 16;
            produced = Arrays.copyOf(produced, capacity);
            inService = Arrays.copyOf(inService, capacity);
            retired = Arrays.copyOf(retired, capacity);
            group = Arrays.copyOf(group, capacity);
            quantity = Arrays.copyOf(quantity, capacity);
        }
        int made = dates.produced.day(row);
        unreadableProduction += made == DateColumn.UNREADABLE ? 1 : 0;
        produced[unit] = made == DateColumn.UNREADABLE ? NO_DAY : made;
        inService[unit] = dates.inService.day(row);
        retired[unit] = dates.retired.day(row);
        quantity[unit] = count.isPresent() ? lotSize(row, count) : 1;
        group[unit] = groups.add(groupName, 1);
        if (groups.size() > SizeLimits.GROUPS) {
            throw new InputException(
                    "The units are in more than " + Text.count(SizeLimits.GROUPS, "group") + ".",
                    "Choose a column of models or plants as " + WarrantyRoles.GROUP.setting() + ".");
        }
    }

    /** Zero if the cell holds no size of a lot. */
    private static int lotSize(Row row, Field count) {
        double size = count.isMissing(row) ? 0 : row.real(count.index());
        return size >= 1 && size <= LARGEST_LOT && size == Math.rint(size) ? (int) size : 0;
    }

    private void judge(String id) {
        int unit = size();
        int first = ids.add(id);
        if (first == unit) {
            rejections.add(id == null ? RejectionReason.UNIT_WITHOUT_ID : fault(unit));
        } else if (agree(first, unit)) {
            rejections.add(RejectionReason.DUPLICATE_UNIT);
        } else {
            rejections.reject(first, RejectionReason.CONFLICTING_UNIT);
            rejections.add(RejectionReason.CONFLICTING_UNIT);
        }
    }

    private boolean agree(int one, int other) {
        return inService[one] == inService[other]
                && retired[one] == retired[other]
                && group[one] == group[other]
                && quantity[one] == quantity[other]
                && (purpose == Purpose.AGES || produced[one] == produced[other]);
    }

    /** Why the unit cannot be used; null if it can. */
    private RejectionReason fault(int unit) {
        int from = firstDay(unit);
        if (from == NO_DAY || from == DateColumn.UNREADABLE) {
            return RejectionReason.BAD_IN_SERVICE;
        }
        if (retired[unit] == DateColumn.UNREADABLE) {
            return RejectionReason.BAD_RETIREMENT;
        }
        if (retired[unit] < from) {
            return RejectionReason.RETIRED_BEFORE_SERVICE;
        }
        if (quantity[unit] == 0) {
            return RejectionReason.BAD_LOT_SIZE;
        }
        return from > asOf && purpose == Purpose.AGES ? RejectionReason.NOT_IN_SERVICE : null;
    }

    /** The first day on which the unit can have failed. */
    private int firstDay(int unit) {
        return inService[unit] == NO_DAY && purpose == Purpose.CLAIMS ? produced[unit] : inService[unit];
    }

    /** Why a claim on this day lies outside the unit's observation; null if it lies within. */
    RejectionReason outside(int unit, int day) {
        if (rejections.has(unit) && rejections.reason(unit) != RejectionReason.NOT_IN_SERVICE) {
            return RejectionReason.UNIT_REJECTED;
        }
        if (day < firstDay(unit)) {
            return RejectionReason.BEFORE_SERVICE;
        }
        if (day > asOf) {
            return RejectionReason.AFTER_AS_OF;
        }
        if (day > retired[unit]) {
            return RejectionReason.AFTER_RETIREMENT;
        }
        return day > lastCoveredDay(unit) ? RejectionReason.AFTER_WARRANTY : null;
    }

    /** The last day of cover by the calendar; {@link #NO_DAY} without a limit or an in-service date. */
    public int lastCoveredDay(int unit) {
        return inService[unit] == NO_DAY ? NO_DAY : cover.lastDay(inService[unit]);
    }

    /** The last day of observation by the calendar: the first of the as-of date, retirement and the end of cover. */
    public int lastDay(int unit) {
        return Math.min(Math.min(asOf, retired[unit]), lastCoveredDay(unit));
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

    /** The rows that were not rejected. */
    public IntStream used() {
        return IntStream.range(0, size()).filter(this::isUsed);
    }

    public boolean isUsed(int unit) {
        return !rejections.has(unit);
    }

    /** The number of rows, rejected ones included. */
    public int size() {
        return rejections.rowCount();
    }

    /** The number of units in the row: one, or the size of its lot. */
    public int quantity(int unit) {
        return quantity[unit];
    }

    /** The day of entering service, or {@link #NO_DAY}. */
    public int inService(int unit) {
        return inService[unit];
    }

    /** The day of production, or {@link #NO_DAY}. */
    public int produced(int unit) {
        return produced[unit];
    }

    /** The day of leaving service, which may be after the as-of date, or {@link #NO_DAY}. */
    public int retired(int unit) {
        return retired[unit];
    }

    boolean hasLots() {
        return used().anyMatch(unit -> quantity[unit] > 1);
    }

    public boolean hasProductionDates() {
        return fields.get(WarrantyRoles.PRODUCED).isPresent();
    }

    /** The number of the unit's group, from 0. */
    public int group(int unit) {
        return group[unit];
    }

    /** The number of groups, of which some may have only rejected rows. */
    public int groupCount() {
        return groups.size();
    }

    public String groupName(int number) {
        return groups.name(number);
    }

    /** The number of rows whose date of production is no date, and was taken as absent. */
    long unreadableProduction() {
        return unreadableProduction;
    }
}
