package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Layer;
import org.unmask.result.Section;
import org.unmask.setting.Require;
import org.unmask.table.TableSpec;

/** Tells the reader what became of the units and claims, and what was assumed. */
record WarrantyFindings(
        WarrantySettings settings, Units units, Claims claims, UnitHistories histories, WarrantyTotals totals) {
    /** Every export has some faulty rows. More than this share suggests a wrong query or setting. */
    private static final double USUAL_FAULTS = 0.05;

    Section section(List<String> inputNotes) {
        return new Section("", findings(), warnings(), notes(inputNotes), List.of(), List.of(this::claimsByPart));
    }

    private List<String> findings() {
        List<String> findings = new ArrayList<>();
        long used = units.used().count();
        findings.add("As of %s there were claims for %s, %s of the %s observed, on %s."
                .formatted(
                        settings.asOf().orElseThrow(),
                        Text.count(totals.failedUnits(), "unit"),
                        Text.percent(totals.failedUnits() / (double) used),
                        Text.count(used, "unit"),
                        Text.count(totals.visits(), "visit")));
        findings.add(rejectedRows("claim", claims.rejections(), WarrantyTables.REJECTED));
        if (used < units.size()) {
            findings.add(rejectedRows("unit", units.rejections(), WarrantyTables.REJECTED_UNITS));
        }
        findings.add(
                settings.ageUnit() == AgeUnit.METER
                        ? "Ages are meter readings."
                        : "Ages are in " + Require.id(settings.ageUnit()) + ".");
        histories.usage().ifPresent(usage -> findings.add(usage.assumption()));
        return findings;
    }

    private static String rejectedRows(String noun, Rejections rejections, TableSpec table) {
        String start = "Of " + Text.count(rejections.rowCount(), noun) + ", ";
        long rejected = rejections.count(reason -> true);
        String listed = "the table " + Text.quoted(table.name()) + " lists " + Text.count(rejected, "row");
        return start + (rejected == 0 ? "none was rejected." : listed + ": " + rejections.tally() + ".");
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        warnOfFaults("claim", claims.rejections(), warnings);
        warnOfFaults("unit", units.rejections(), warnings);
        for (String part : settings.parts()) {
            if (claims.parts().find(part) < 0) {
                warnings.add("No claim names the chosen part %s (%s)."
                        .formatted(Text.quoted(part), WarrantySettings.PARTS.option()));
            }
        }
        if (totals.visits() == 0) {
            warnings.add("No claim was used, so there is no failure to fit.");
        }
        warnings.addAll(totals.warnings());
        if (settings.usesMeter() && settings.usagePerYear().isEmpty()) {
            warnings.add("The usage of units without claims is an estimate, and a fit depends on it."
                    + " If the fleet's mean is known from elsewhere, give " + WarrantySettings.USAGE_PER_YEAR + ".");
        }
        if (totals.estimatedVisits() > USUAL_FAULTS * totals.visits()) {
            warnings.add("%s of the visits have no usable meter reading, so their ages are estimates."
                    .formatted(Text.percent(totals.estimatedVisits() / (double) totals.visits())));
        }
        return warnings;
    }

    private static void warnOfFaults(String noun, Rejections rejections, List<String> warnings) {
        long faults = rejections.count(RejectionReason::isFault);
        if (faults > USUAL_FAULTS * rejections.rowCount()) {
            warnings.add("%s of the %ss were rejected as faulty. Look at their reasons before relying on a fit."
                    .formatted(Text.percent(faults / (double) rejections.rowCount()), noun));
        }
    }

    private List<String> notes(List<String> inputNotes) {
        List<String> notes = new ArrayList<>();
        notes.add("A unit is observed from its in-service date to the first of the as-of date, its retirement and"
                + " the warranty's limit, if one is set.");
        String counting = " (" + WarrantySettings.COUNTING.option() + ").";
        notes.add(
                histories.countsVisits()
                        ? "In the history table each visit is one failure, whatever was replaced" + counting
                                + " To fit one part with SRP Fit, choose it (" + WarrantySettings.PARTS.option() + ")."
                        : "In the history table each replaced part is one failure" + counting);
        if (settings.ageUnit() == AgeUnit.METER && settings.usagePerYear().isEmpty()) {
            notes.add("Busy units claim more often, so, given enough readings, the mean usage was put below theirs.");
        }
        long retired = units.used().filter(units::isRetired).count();
        if (retired > 0) {
            notes.add("The tables include and mark %s: a fit uses them, and a forecast leaves them out."
                    .formatted(Text.count(retired, "retired unit")));
        }
        if (totals.visitsOnFirstDay() > 0) {
            notes.add("The in-service day counts as half a day of age, which applies to %s."
                    .formatted(Text.count(totals.visitsOnFirstDay(), "visit")));
        }
        if (totals.estimatedVisits() > 0) {
            notes.add("For %s the meter reading is missing, zero or below an earlier one, and was estimated."
                    .formatted(Text.count(totals.estimatedVisits(), "visit")));
        }
        if (claims.looseMatches() > 0) {
            notes.add("For %s the id matches a unit's only apart from case, leading zeros or a final \".0\"."
                    .formatted(Text.count(claims.looseMatches(), "claim")));
        }
        if (!claims.parts().varied().isEmpty() || !units.groups().varied().isEmpty()) {
            notes.add("Names that differ only in case or spacing were taken as one, in their commonest spelling.");
        }
        notes.addAll(inputNotes);
        return notes;
    }

    private String partName(Claims.Claim claim) {
        return claim.part() == Claims.NO_PART ? "(not named)" : claims.parts().name(claim.part());
    }

    private Figure claimsByPart() {
        Map<String, Long> counts = claims.used().collect(Collectors.groupingBy(this::partName, Collectors.counting()));
        Comparator<String> byCount = Comparator.comparing(counts::get);
        List<String> commonest = counts.keySet().stream()
                .sorted(byCount.reversed().thenComparing(Text.NATURAL_ORDER))
                .limit(20)
                .toList();
        double[] values = commonest.stream().mapToDouble(counts::get).toArray();
        double[] none = commonest.stream().mapToDouble(part -> Double.NaN).toArray();
        return new Figure(
                "Claims by part",
                "The claims that were used, for the parts that have the most.",
                new Figure.Axis("Claims", Figure.Axis.Spacing.FROM_ZERO),
                new Figure.Axis("Part", Figure.Axis.Spacing.CATEGORY),
                List.of(new Layer.Bars(commonest, values, none, none)));
    }
}
