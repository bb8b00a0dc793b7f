package org.unmask.task.warranty;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.message.InputException;
import org.unmask.message.Text;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Group;
import org.unmask.table.SizeLimits;
import org.unmask.table.TableScan;

/** The table of units, with the days on which each was observed. A unit is known by its row, from 0. */
final class Units {
    private final WarrantySettings.Cover cover;
    private final int asOf;
    private final IdIndex ids = new IdIndex();
    private final NameIndex groups = new NameIndex();
    private final Rejections rejections;
    private int[] inService = {};
    private int[] retired = {};
    private int[] group = {};
    private int size;

    private Units(WarrantySettings settings, Rejections rejections) {
        this.rejections = rejections;
        cover = settings.cover();
        asOf = (int) settings.asOf().orElseThrow().toEpochDay();
    }

    static Units read(UnitsAndClaims input, WarrantySettings settings, Execution execution) {
        Fields fields = input.unitFields();
        var units = new Units(settings, new Rejections(input.units(), fields, WarrantyRoles.UNITS));
        Field id = fields.get(WarrantyRoles.SYSTEM);
        Field group = fields.get(WarrantyRoles.GROUP);
        String unnamed = group.isPresent() ? Group.UNNAMED : Group.WHOLE_TABLE;
        TableScan.rows(
                input.units(),
                execution,
                row -> units.add(
                        id.text(row, null),
                        input.inService().day(row),
                        input.retired().day(row),
                        group.text(row, unnamed)));
        if (units.size == 0) {
            throw new InputException("The table of units has no rows.", "Check the query or filter that made it.");
        }
        if (units.used().findAny().isEmpty()) {
            throw new InputException(
                    "No unit can be used: %s. Row 1: %s"
                            .formatted(
                                    units.rejections.tally(),
                                    units.rejections.reason(0).detail()),
                    "Check %s and %s.".formatted(WarrantyRoles.IN_SERVICE.setting(), WarrantySettings.AS_OF));
        }
        return units;
    }

    private void add(String id, int from, int until, String groupName) {
        if (size == group.length) {
            inService = Arrays.copyOf(inService, size + size / 2 + 16);
            retired = Arrays.copyOf(retired, inService.length);
            group = Arrays.copyOf(group, inService.length);
        }
        int unit = size++;
        inService[unit] = from;
        retired[unit] = until;
        group[unit] = groups.add(groupName);
        if (groups.size() > SizeLimits.GROUPS) {
            throw new InputException(
                    "The units are in more than " + Text.count(SizeLimits.GROUPS, "group") + ".",
                    "Choose a column of models or plants as " + WarrantyRoles.GROUP.setting() + ".");
        }
        int first = ids.add(id);
        if (first == unit) {
            check(unit, id);
        } else if (inService[first] == from && retired[first] == until && group[first] == group[unit]) {
            rejections.reject(unit, RejectionReason.DUPLICATE_UNIT);
        } else {
            rejections.reject(first, RejectionReason.CONFLICTING_UNIT);
            rejections.reject(unit, RejectionReason.CONFLICTING_UNIT);
        }
    }

    private void check(int unit, String id) {
        if (id == null) {
            rejections.reject(unit, RejectionReason.UNIT_WITHOUT_ID);
        } else if (inService[unit] == DateColumn.MISSING || inService[unit] == DateColumn.UNREADABLE) {
            rejections.reject(unit, RejectionReason.BAD_IN_SERVICE);
        } else if (retired[unit] == DateColumn.UNREADABLE) {
            rejections.reject(unit, RejectionReason.BAD_RETIREMENT);
        } else if (retired[unit] < inService[unit]) {
            rejections.reject(unit, RejectionReason.RETIRED_BEFORE_SERVICE);
        } else if (inService[unit] > asOf) {
            rejections.reject(unit, RejectionReason.NOT_IN_SERVICE);
        }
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

    /** The last day of observation by the calendar. */
    int lastDay(int unit) {
        return Math.min(Math.min(asOf, retired[unit]), cover.lastDay(inService[unit]));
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

    long retiredCount() {
        return used().filter(this::isRetired).count();
    }

    /** The units that were not rejected. */
    IntStream used() {
        return IntStream.range(0, size).filter(unit -> !rejections.has(unit));
    }

    /** The number of rows, rejected ones included. */
    int size() {
        return size;
    }

    IdIndex ids() {
        return ids;
    }

    int group(int unit) {
        return group[unit];
    }

    NameIndex groups() {
        return groups;
    }

    Rejections rejections() {
        return rejections;
    }
}
