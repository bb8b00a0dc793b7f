package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.life.NameIndex;
import org.unmask.execution.Execution;
import org.unmask.setting.Settings;
import org.unmask.table.Field;
import org.unmask.table.Fields;
import org.unmask.table.Row;
import org.unmask.table.Table;
import org.unmask.task.warranty.WarrantyReader.Purpose;

/**
 * The claims that fall within their units' days of observation, by unit and day. Some of them are rejected for other
 * reasons, and are kept for the sake of their meter readings.
 */
public final class Claims {
    /** The part of a claim that names none. */
    public static final int NO_PART = -1;

    private static final int LARGEST_QUANTITY = 1_000_000;

    /**
     * One claim.
     *
     * @param row its place in the table, from 0
     * @param unit the row of its unit or lot
     * @param day that of the failure, since 1970
     * @param meter NaN if it has no reading
     * @param reported the day on which it was reported, never before the failure; or {@link Units#NO_DAY}
     * @param cost NaN if it has none
     */
    public record Claim(int row, int unit, int day, int part, int quantity, double meter, int reported, double cost) {
        static final Comparator<Claim> BY_CONTENT = Comparator.comparingInt(Claim::day)
                .thenComparingInt(Claim::part)
                .thenComparingInt(Claim::quantity)
                .thenComparingDouble(Claim::meter);

        /** Of claims with the same content, the first that was reported comes first. */
        private static final Comparator<Claim> IN_ORDER =
                BY_CONTENT.thenComparingInt(Claim::reported).thenComparingDouble(Claim::cost);

        /** What this claim of a lot is for each of the units that it counts. */
        Claim ofOneUnit() {
            return new Claim(row, unit, day, part, 1, meter, reported, cost / quantity);
        }
    }

    /** The columns of the dates of the failure and of its report. */
    record Dates(DateColumn failed, DateColumn reported) {}

    private final Units units;
    private final Dates dates;
    private final Field id;
    private final Field part;
    private final Field quantity;
    private final Field meter;
    private final Field reported;
    private final Field cost;
    final NameIndex parts = new NameIndex(Comparator.naturalOrder());
    final Rejections rejections;
    private List<Claim> claims = new ArrayList<>();

    /** Where each unit's claims begin. */
    private final int[] starts;

    private final BitSet claimedUnits = new BitSet();
    private long looseMatches;

    Claims(Table table, Fields fields, Dates dates, Units units, Settings settings, Execution execution) {
        this.dates = dates;
        this.units = units;
        id = fields.get(WarrantyRoles.CLAIM_SYSTEM);
        part = fields.get(WarrantyRoles.PART);
        quantity = fields.get(WarrantyRoles.QUANTITY);
        meter = fields.get(WarrantyRoles.METER);
        reported = fields.get(WarrantyRoles.REPORTED);
        cost = fields.get(WarrantyRoles.COST);
        rejections = new Rejections(table, fields, WarrantyRoles.LISTED_OF_CLAIMS);
        starts = new int[units.size() + 1];
        table.scan(execution, this::add);
        sortByUnit(execution);
        applyRules(settings);
    }

    private void add(Row row) {
        int index = rejections.rowCount();
        String unitId = id.text(row, null);
        int unit = unitId == null ? IdIndex.ABSENT : units.ids.find(unitId);
        int day = dates.failed.day(row);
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
        int reportedOn = reason == null ? dates.reported.day(row) : Units.NO_DAY;
        if (units.purpose == Purpose.CLAIMS && reportedOn > units.asOf && reportedOn != Units.NO_DAY) {
            reason = RejectionReason.REPORTED_LATER;
        }
        rejections.add(reason);
        if (unit != IdIndex.ABSENT) {
            claimedUnits.set(unit);
        }
        if (reason == null) {
            looseMatches += unitId.equals(units.ids.id(unit)) ? 0 : 1;
            int known = reportedOn >= day ? reportedOn : Units.NO_DAY;
            double paid = number(row, cost) >= 0 ? number(row, cost) : Double.NaN;
            claims.add(new Claim(index, unit, day, partNumber, (int) replaced, number(row, meter), known, paid));
        }
    }

    private static double number(Row row, Field field) {
        double value = field.isMissing(row) ? Double.NaN : row.real(field.index());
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
                Arrays.sort(sorted, starts[unit], starts[unit + 1], Claim.IN_ORDER);
            }
        }
        claims = Arrays.asList(sorted);
    }

    private void applyRules(Settings settings) {
        List<String> names = settings.get(WarrantySettings.PARTS);
        Set<Integer> chosen = names.stream().map(parts::find).collect(Collectors.toSet());
        double meterLimit = units.cover.meterLimit();
        boolean keepsDuplicates = settings.get(WarrantySettings.KEEP_DUPLICATES);
        Claim last = null;
        for (Claim claim : claims) {
            boolean repeats = last != null && last.unit == claim.unit && Claim.BY_CONTENT.compare(last, claim) == 0;
            // Equal claims of a lot are those of different units.
            if (repeats && !keepsDuplicates && units.quantity(claim.unit) == 1) {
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
    public List<Claim> of(int unit) {
        return starts[unit] == starts[unit + 1] ? List.of() : claims.subList(starts[unit], starts[unit + 1]);
    }

    public boolean isUsed(Claim claim) {
        return !rejections.has(claim.row);
    }

    /** The claims that were not rejected, by unit and day. */
    public Stream<Claim> used() {
        return claims.stream().filter(this::isUsed);
    }

    /** The number of parts, of which some may have only rejected claims. */
    public int partCount() {
        return parts.size();
    }

    /** The name of a part, or of {@link #NO_PART}. */
    public String partName(int number) {
        return number == NO_PART ? "(not named)" : parts.name(number);
    }

    public boolean hasReportDates() {
        return reported.isPresent();
    }

    public boolean hasCosts() {
        return cost.isPresent();
    }

    /** The rows of the units that some claim names, used or not. */
    IntStream claimedUnits() {
        return claimedUnits.stream();
    }

    /** The number of claims whose id is not spelled as their unit's. */
    long looseMatches() {
        return looseMatches;
    }
}
