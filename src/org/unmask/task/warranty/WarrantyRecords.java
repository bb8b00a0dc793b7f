package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unmask.message.Text;
import org.unmask.result.Provenance;
import org.unmask.setting.Settings;
import org.unmask.table.OutputTable;
import org.unmask.table.Reading;
import org.unmask.table.TableSpec;
import org.unmask.task.warranty.WarrantyReader.Purpose;

/** Units and claims as they were read, with the rows that were rejected and what to say of the reading. */
public final class WarrantyRecords {
    /** Every export has some faulty rows. More than this share suggests a wrong query or setting. */
    static final double USUAL_FAULTS = 0.05;

    /** The factor by which rejecting undated units may raise the share of units with claims without a warning. */
    private static final double TOLERATED_EXCESS = 1.02;

    private final Units units;
    private final Claims claims;
    private final Settings settings;
    private final Provenance provenance;
    private final List<Reading> readings;

    WarrantyRecords(Units units, Claims claims, Settings settings, Provenance provenance, List<Reading> readings) {
        this.units = units;
        this.claims = claims;
        this.settings = settings;
        this.provenance = provenance;
        this.readings = readings;
    }

    public Units units() {
        return units;
    }

    public Claims claims() {
        return claims;
    }

    /** The as-of date, in days since 1970. */
    public int asOf() {
        return units.asOf;
    }

    public Cover cover() {
        return units.cover;
    }

    public Provenance provenance() {
        return provenance;
    }

    public OutputTable rejectedClaims() {
        return new OutputTable(WarrantyTables.REJECTED, claims.rejections.rows());
    }

    public OutputTable rejectedUnits() {
        return new OutputTable(WarrantyTables.REJECTED_UNITS, units.rejections.rows());
    }

    /** How many rows were rejected, and why. */
    public List<String> findings() {
        String ofClaims = rejectedRows("claim", claims.rejections, WarrantyTables.REJECTED);
        return units.rejections.count(reason -> true) == 0
                ? List.of(ofClaims)
                : List.of(ofClaims, rejectedRows(rowOfUnits(), units.rejections, WarrantyTables.REJECTED_UNITS));
    }

    private String rowOfUnits() {
        return units.hasLots() ? "lot" : "unit";
    }

    private static String rejectedRows(String noun, Rejections rejections, TableSpec table) {
        String start = "Of " + Text.count(rejections.rowCount(), noun) + ", ";
        long rejected = rejections.count(reason -> true);
        String listed = "the table " + Text.quoted(table.name()) + " lists " + Text.count(rejected, "row");
        return start + (rejected == 0 ? "none was rejected." : listed + ": " + rejections.tally() + ".");
    }

    /** Reasons to doubt whatever is computed from these records. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        readings.forEach(reading -> warnings.addAll(reading.doubts()));
        warnOfFaults("claim", claims.rejections, warnings);
        warnOfFaults(rowOfUnits(), units.rejections, warnings);
        warnOfUndatedUnits(warnings);
        for (String part : settings.get(WarrantySettings.PARTS)) {
            if (claims.parts.find(part) < 0) {
                warnings.add("No claim names the chosen part %s (%s)."
                        .formatted(Text.quoted(part), WarrantySettings.PARTS.option()));
            }
        }
        if (units.purpose == Purpose.CLAIMS) {
            warnOfUnreadableCells(warnings);
        }
        return warnings;
    }

    private static void warnOfFaults(String noun, Rejections rejections, List<String> warnings) {
        long faults = rejections.count(reason -> reason.fault);
        if (faults > USUAL_FAULTS * rejections.rowCount()) {
            warnings.add("%s of the %ss were rejected as faulty. Look at their reasons before relying on the results."
                    .formatted(Text.percent(faults / (double) rejections.rowCount()), noun));
        }
    }

    /** A date of sale often comes with the first claim, so that the units without one are the sound ones. */
    private void warnOfUndatedUnits(List<String> warnings) {
        IntPredicate isUndated = unit -> units.rejections.reason(unit) == RejectionReason.BAD_IN_SERVICE;
        long dated = count(units::isUsed);
        long undated = count(isUndated);
        long datedWithClaims = claims.claimedUnits().filter(units::isUsed).count();
        long undatedWithClaims = claims.claimedUnits().filter(isUndated).count();
        double excess = datedWithClaims / (double) dated * (dated + undated) / (datedWithClaims + undatedWithClaims);
        if (excess > TOLERATED_EXCESS) {
            warnings.add(("%s with no date of entering service were rejected, and %s a claim. That biases every"
                            + " result: if they are in use, failures seem up to %s times as frequent as they are."
                            + " Fill in their dates, or give Claims Forecast their dates of production.")
                    .formatted(
                            Text.count(undated, "unit"),
                            undatedWithClaims == 0 ? "none of them has" : "only " + undatedWithClaims + " had",
                            Text.hundredths(excess)));
        }
    }

    private long count(IntPredicate rows) {
        return IntStream.range(0, units.size())
                .filter(rows)
                .mapToLong(row -> Math.max(1, units.quantity(row)))
                .sum();
    }

    private void warnOfUnreadableCells(List<String> warnings) {
        String production = "For %s the date of production is not a date, and was taken as absent.";
        addCount(warnings, production, units.unreadableProduction(), "unit");
        if (claims.hasReportDates()) {
            String report = "For %s the date of the report is missing, is not a date, or is before the failure."
                    + " They are used without it.";
            addCount(
                    warnings,
                    report,
                    claims.used()
                            .filter(claim -> claim.reported() == Units.NO_DAY)
                            .count(),
                    "claim");
        }
        if (claims.hasCosts()) {
            String cost = "For %s the cost is missing, negative or not a number. They are used without it.";
            addCount(
                    warnings,
                    cost,
                    claims.used().filter(claim -> Double.isNaN(claim.cost())).count(),
                    "claim");
        }
    }

    /** What was assumed about ids, names, columns and dates. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        String loose = "For %s the id matches a unit's only apart from case, leading zeros or a final \".0\".";
        addCount(notes, loose, claims.looseMatches(), "claim");
        if (!claims.parts.varied().isEmpty() || !units.groups.varied().isEmpty()) {
            notes.add("Names that differ only in case or spacing were taken as one, in their commonest spelling.");
        }
        if (units.purpose == Purpose.AGES) {
            String production = "For %s the date of production is not a date, and is not passed on.";
            addCount(notes, production, units.unreadableProduction(), "unit");
        }
        readings.forEach(reading -> notes.addAll(reading.notes()));
        return notes;
    }

    /** Adds a sentence about so many things, unless there are none. */
    static void addCount(List<String> sentences, String format, long count, String noun) {
        if (count > 0) {
            sentences.add(format.formatted(Text.count(count, noun)));
        }
    }
}
