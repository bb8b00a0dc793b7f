package org.unmask.task.warranty;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Layer;
import org.unmask.result.Section;
import org.unmask.setting.Require;
import org.unmask.setting.Settings;
import org.unmask.task.warranty.Claims.Claim;
import org.unmask.task.warranty.UnitHistories.RepairVisit;
import org.unmask.task.warranty.UnitHistories.UnitHistory;

/** Tells the reader what became of the units and claims, and what was assumed. */
final class WarrantyFindings {
    private static final int QUIET_DAYS = 14;
    private static final int UNITS_PER_CHECK = 1 << 14;

    private final Settings settings;
    private final WarrantyRecords records;
    private final Units units;
    private final Claims claims;
    private final UnitHistories histories;
    private final boolean estimatesUsage;
    private final UnitOutliers outliers;
    private long failedUnits;
    private long outOfCover;
    private long visits;
    private long visitsOnFirstDay;
    private long estimatedVisits;

    /** Warnings that claims are missing where the units are taken to be observed. */
    private final List<String> missingClaims = new ArrayList<>();

    WarrantyFindings(Settings settings, WarrantyRecords records, UnitHistories histories, Execution execution) {
        this.settings = settings;
        this.records = records;
        units = records.units();
        claims = records.claims();
        this.histories = histories;
        OptionalDouble knownUsage = settings.get(WarrantySettings.USAGE_PER_YEAR);
        estimatesUsage = histories.usage.isPresent() && knownUsage.isEmpty();
        outliers = new UnitOutliers(units, histories.sets);
        countVisits(execution);
    }

    private void countVisits(Execution execution) {
        double oldest = claims.used()
                .mapToDouble(claim -> units.daysOld(claim.unit(), claim.day()))
                .max()
                .orElse(0);
        int lastObservedDay = Integer.MIN_VALUE;
        // The older half of the ages with claims gives the rate at which claims would be expected beyond the oldest.
        double daysBefore = 0;
        double daysAfter = 0;
        long lateVisits = 0;
        UnitSets sets = histories.sets;
        for (int set = 0; set < sets.size(); set++) {
            if (set % UNITS_PER_CHECK == 0) {
                execution.progress(set / (double) sets.size(), "Computing ages");
            }
            UnitHistory history = histories.of(set);
            long count = sets.count(set);
            outliers.add(set, history);
            lastObservedDay = Math.max(lastObservedDay, units.inService(sets.row(set)) + (int) history.days());
            failedUnits += history.visits().isEmpty() ? 0 : count;
            outOfCover += history.end() >= history.coverEnd() && !units.isRetired(sets.row(set)) ? count : 0;
            daysBefore += count * Math.max(0, Math.min(history.days(), oldest) - oldest / 2);
            daysAfter += count * Math.max(0, history.days() - oldest);
            for (RepairVisit visit : history.visits()) {
                visits += count;
                visitsOnFirstDay += visit.days() < 1 ? count : 0;
                estimatedVisits += visit.estimated() ? count : 0;
                lateVisits += visit.days() > oldest / 2 ? count : 0;
            }
        }
        if (MissingClaims.areDue(lateVisits, daysBefore, daysAfter)) {
            missingClaims.add(MissingClaims.afterAge(Text.number(oldest) + " days"));
        }
        warnOfQuietEnd(lastObservedDay);
        warnOfLateReports();
    }

    private void warnOfQuietEnd(int lastObservedDay) {
        int lastClaim = claims.used().mapToInt(Claim::day).max().orElse(lastObservedDay);
        int quiet = lastObservedDay - lastClaim;
        Stream<Claim> justBefore = claims.used().filter(claim -> claim.day() > lastClaim - quiet);
        if (quiet >= QUIET_DAYS && justBefore.count() > MissingClaims.EXPECTED_CLAIMS) {
            String last = LocalDate.ofEpochDay(lastClaim) + ", " + Text.count(quiet, "day");
            missingClaims.add(MissingClaims.afterDate("The last claim is dated " + last + " before observation ends."));
        }
    }

    /** Claims that take long to be reported are still missing unless the export was made well after the as-of date. */
    private void warnOfLateReports() {
        List<Claim> dated =
                claims.used().filter(claim -> claim.reported() != Units.NO_DAY).toList();
        if (dated.size() >= MissingClaims.EXPECTED_CLAIMS) {
            int[] lags = dated.stream()
                    .mapToInt(claim -> claim.reported() - claim.day())
                    .sorted()
                    .toArray();
            int longLag = lags[(int) (0.9 * lags.length)];
            int waited = dated.stream().mapToInt(Claim::reported).max().orElseThrow() - units.asOf;
            if (longLag >= QUIET_DAYS && waited < longLag) {
                missingClaims.add(MissingClaims.afterDate("One claim in ten is reported " + longLag
                        + " days or more after the failure, so the last weeks lack some."));
            }
        }
    }

    Section section(List<String> lastNotes) {
        return new Section(
                "",
                findings(),
                warnings(),
                Stream.concat(notes().stream(), lastNotes.stream()).toList(),
                List.of(),
                List.of(this::claimsByPart));
    }

    private List<String> findings() {
        List<String> findings = new ArrayList<>();
        long used = histories.sets.total();
        LocalDate asOf = LocalDate.ofEpochDay(units.asOf);
        String share = Text.percent(failedUnits / (double) used) + " of the " + Text.count(used, "unit");
        findings.add("As of %s there were claims for %s, %s observed, on %s."
                .formatted(asOf, Text.count(failedUnits, "unit"), share, Text.count(visits, "visit")));
        findings.addAll(records.findings());
        if (!UnitTables.hasHistory(units, histories.sets)) {
            findings.add("The history table is empty, since it would need a row for each unit of every lot.");
        }
        AgeUnit ageUnit = settings.get(WarrantySettings.AGE_UNIT);
        findings.add("Ages are " + (ageUnit == AgeUnit.METER ? "meter readings" : "in " + Require.id(ageUnit)) + ".");
        histories.usage.ifPresent(usage -> findings.add(usage.assumption()));
        return findings;
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(records.warnings());
        if (visits == 0) {
            warnings.add("No claim was used, so there is no failure to fit.");
        }
        warnings.addAll(missingClaims);
        warnings.addAll(outliers.warnings());
        String overclaimed = "There are more claims than units in %s. The earliest were taken as first failures.";
        WarrantyRecords.addCount(warnings, overclaimed, histories.sets.overclaimedLots(), "lot");
        if (estimatesUsage) {
            warnings.add("The usage of units without claims is an estimate, and a fit depends on it."
                    + " If the fleet's mean is known from elsewhere, give " + WarrantySettings.USAGE_PER_YEAR + ".");
        }
        if (estimatedVisits > WarrantyRecords.USUAL_FAULTS * visits) {
            warnings.add("%s of the visits have no usable meter reading, so their ages are estimates."
                    .formatted(Text.percent(estimatedVisits / (double) visits)));
        }
        return warnings;
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("A unit is observed from its in-service date to the first of the as-of date, its retirement and"
                + " the warranty's limit, if one is set.");
        String counting = " (" + WarrantySettings.COUNTING.option() + ").";
        String byVisit = "each visit is one failure, whatever was replaced" + counting
                + " To fit one part with SRP Fit, choose it (" + WarrantySettings.PARTS.option() + ").";
        String byPart = "each replaced part is one failure" + counting;
        notes.add("In the history table " + (histories.countsVisits() ? byVisit : byPart));
        if (settings.get(WarrantySettings.AGE_UNIT) == AgeUnit.METER && estimatesUsage) {
            notes.add("Busy units claim more often, so, given enough readings, the mean usage was put below theirs.");
        }
        long retired =
                units.used().filter(units::isRetired).mapToLong(units::quantity).sum();
        String marked = "The tables include and mark %s: a fit uses them, and a forecast leaves them out.";
        WarrantyRecords.addCount(notes, marked, retired, "retired unit");
        String ended = "Cover has ended for %s. A forecast leaves them out, and stops the others where theirs ends.";
        WarrantyRecords.addCount(notes, ended, outOfCover, "unit");
        if (units.hasLots()) {
            notes.add("Each claim of a lot was taken as the first failure of as many units as its quantity.");
        }
        String halfDay = "The in-service day counts as half a day of age, which applies to %s.";
        WarrantyRecords.addCount(notes, halfDay, visitsOnFirstDay, "visit");
        String estimated = "For %s the meter reading is missing, zero or below an earlier one, and was estimated.";
        WarrantyRecords.addCount(notes, estimated, estimatedVisits, "visit");
        notes.addAll(records.notes());
        return notes;
    }

    private Figure claimsByPart() {
        Map<String, Long> counts = claims.used()
                .collect(Collectors.groupingBy(claim -> claims.partName(claim.part()), Collectors.counting()));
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
