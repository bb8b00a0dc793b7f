package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.data.life.NameIndex;
import org.unmask.execution.Execution;
import org.unmask.setting.Settings;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Row;
import org.unmask.table.Table;

/**
 * The claims that fall within their units' days of observation, by unit and day. Some of them are rejected for other
 * reasons, and are kept for the sake of their meter readings.
 */
final class Claims {
    /** The part of a claim that names none. */
    static final int NO_PART = -1;

    private static final int LARGEST_QUANTITY = 1_000_000;

    /**
     * One claim.
     *
     * @param row its place in the table, from 0
     * @param meter NaN if it has no reading
     */
    record Claim(int row, int unit, int day, int part, int quantity, double meter) {
        static final Comparator<Claim> BY_CONTENT = Comparator.comparingInt(Claim::day)
                .thenComparingInt(Claim::part)
                .thenComparingInt(Claim::quantity)
                .thenComparingDouble(Claim::meter);
    }

    private final Units units;
    private final DateColumn date;
    private final Field id;
    private final Field part;
    private final Field quantity;
    private final Field meter;
    final NameIndex parts = new NameIndex(Comparator.naturalOrder());
    final Rejections rejections;
    private List<Claim> claims = new ArrayList<>();

    /** Where each unit's claims begin. */
    private final int[] starts;

    private long looseMatches;

    Claims(Table table, Fields fields, DateColumn date, Units units, Settings settings, Execution execution) {
        this.date = date;
        this.units = units;
        id = fields.get(WarrantyRoles.CLAIM_SYSTEM);
        part = fields.get(WarrantyRoles.PART);
        quantity = fields.get(WarrantyRoles.QUANTITY);
        meter = fields.get(WarrantyRoles.METER);
        rejections = new Rejections(table, fields, WarrantyRoles.CLAIMS);
        starts = new int[units.size() + 1];
        table.scan(execution, this::add);
        sortByUnit(execution);
        applyRules(settings);
    }

    private void add(Row row) {
        int index = rejections.rowCount();
        String unitId = id.text(row, null);
        int unit = unitId == null ? IdIndex.ABSENT : units.ids.find(unitId);
        int day = date.day(row);
        String name = part.text(row, "");
        int partNumber = name.isEmpty() || name.equalsIgnoreCase("unknown") ? NO_PART : parts.add(name, 1);
        double replaced = quantity.isMissing(row) ? 1 : row.real(quantity.index());
        RejectionReason reason;
        if (unit == IdIndex.ABSENT) {
            reason = unitId == null ? RejectionReason.NO_ID : RejectionReason.UNKNOWN_UNIT;
        } else if (day == DateColumn.MISSING || day == DateColumn.UNREADABLE) {
            reason = RejectionReason.BAD_DATE;
        } else if (!(replaced >= 1 && replaced <= LARGEST_QUANTITY && replaced == Math.rint(replaced))) {
            reason = RejectionReason.BAD_QUANTITY;
        } else {
            reason = units.outside(unit, day);
        }
        rejections.add(reason);
        if (reason == null) {
            looseMatches += unitId.equals(units.ids.id(unit)) ? 0 : 1;
            claims.add(new Claim(index, unit, day, partNumber, (int) replaced, reading(row)));
        }
    }

    private double reading(Row row) {
        double value = meter.isMissing(row) ? Double.NaN : row.real(meter.index());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** A counting sort. It is stable, so that of two equal claims the later row is the duplicate. */
    private void sortByUnit(Execution execution) {
        claims.forEach(claim -> starts[claim.unit + 1]++);
        for (int unit = 0; unit < units.size(); unit++) {
            starts[unit + 1] += starts[unit];
        }
        int[] next = starts.clone();
        var sorted = new Claim[claims.size()];
        claims.forEach(claim -> sorted[next[claim.unit]++] = claim);
        for (int unit = 0; unit < units.size(); unit++) {
            if (starts[unit + 1] - starts[unit] > 1) {
                execution.checkCancelled();
                Arrays.sort(sorted, starts[unit], starts[unit + 1], Claim.BY_CONTENT);
            }
        }
        claims = Arrays.asList(sorted);
    }

    private void applyRules(Settings settings) {
        List<String> names = settings.get(WarrantySettings.PARTS);
        Set<Integer> chosen = names.stream().map(parts::find).collect(Collectors.toSet());
        double meterLimit = settings.get(WarrantySettings.WARRANTY_METER).orElse(Double.POSITIVE_INFINITY);
        boolean keepsDuplicates = settings.get(WarrantySettings.KEEP_DUPLICATES);
        Claim last = null;
        for (Claim claim : claims) {
            boolean repeats = last != null && last.unit == claim.unit && Claim.BY_CONTENT.compare(last, claim) == 0;
            if (repeats && !keepsDuplicates) {
                rejections.reject(claim.row, RejectionReason.DUPLICATE_CLAIM);
            } else if (claim.meter > meterLimit) {
                rejections.reject(claim.row, RejectionReason.OVER_METER_LIMIT);
            } else if (!chosen.isEmpty() && (claim.part == NO_PART || !chosen.contains(claim.part))) {
                rejections.reject(claim.row, RejectionReason.OTHER_PART);
            }
            last = claim;
        }
    }

    /** The unit's claims by day, used or not. */
    List<Claim> of(int unit) {
        return starts[unit] == starts[unit + 1] ? List.of() : claims.subList(starts[unit], starts[unit + 1]);
    }

    boolean isUsed(Claim claim) {
        return !rejections.has(claim.row);
    }

    Stream<Claim> used() {
        return claims.stream().filter(this::isUsed);
    }

    /** The number of claims whose id is not spelled as their unit's. */
    long looseMatches() {
        return looseMatches;
    }
}
