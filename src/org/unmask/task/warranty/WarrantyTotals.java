package org.unmask.task.warranty;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.task.warranty.Claims.Claim;
import org.unmask.task.warranty.UnitHistories.RepairVisit;
import org.unmask.task.warranty.UnitHistories.UnitHistory;

/**
 * Counts over the whole fleet.
 *
 * @param estimatedVisits those whose meter reading is missing, zero or below an earlier one
 * @param warnings signs that claims are missing where the units are taken to be observed
 */
record WarrantyTotals(
        long failedUnits, long visits, long visitsOnFirstDay, long estimatedVisits, List<String> warnings) {
    /** If this many claims were expected and none came, chance is not the explanation. */
    private static final double EXPECTED_CLAIMS = 20;

    private static final int QUIET_DAYS = 14;
    private static final int UNITS_PER_CHECK = 1 << 14;

    static WarrantyTotals of(Units units, Claims claims, UnitHistories histories, Execution execution) {
        double oldest = claims.used()
                .mapToDouble(claim -> units.daysOld(claim.unit(), claim.day()))
                .max()
                .orElse(0);
        long failedUnits = 0;
        long visits = 0;
        long visitsOnFirstDay = 0;
        long estimatedVisits = 0;
        int lastObservedDay = Integer.MIN_VALUE;
        // The older half of the ages with claims gives the rate at which claims would be expected beyond the oldest.
        double daysBefore = 0;
        double daysAfter = 0;
        long lateVisits = 0;
        for (int unit : units.used().toArray()) {
            if (unit % UNITS_PER_CHECK == 0) {
                execution.progress(unit / (double) units.size(), "Computing ages");
            }
            UnitHistory history = histories.of(unit);
            lastObservedDay = Math.max(lastObservedDay, units.lastDay(unit));
            failedUnits += history.visits().isEmpty() ? 0 : 1;
            daysBefore += Math.max(0, Math.min(history.days(), oldest) - oldest / 2);
            daysAfter += Math.max(0, history.days() - oldest);
            for (RepairVisit visit : history.visits()) {
                visits++;
                visitsOnFirstDay += visit.days() < 1 ? 1 : 0;
                estimatedVisits += visit.estimated() ? 1 : 0;
                lateVisits += visit.days() > oldest / 2 ? 1 : 0;
            }
        }
        List<String> warnings = new ArrayList<>();
        if (lateVisits >= EXPECTED_CLAIMS && lateVisits / daysBefore * daysAfter > EXPECTED_CLAIMS) {
            String limit = WarrantySettings.WARRANTY_MONTHS.option() + " or " + WarrantySettings.WARRANTY_DAYS.option();
            warnings.add(("Claims stop at an age of %s days, although many units were taken as observed for longer."
                            + " If the warranty ends there, set its limit (%s); otherwise lives will seem too long.")
                    .formatted(Text.number(oldest), limit));
        }
        int lastClaim = claims.used().mapToInt(Claim::day).max().orElse(lastObservedDay);
        int quiet = lastObservedDay - lastClaim;
        Stream<Claim> justBefore = claims.used().filter(claim -> claim.day() > lastClaim - quiet);
        if (quiet >= QUIET_DAYS && justBefore.count() > EXPECTED_CLAIMS) {
            warnings.add(("The last claim is dated %s, %s before observation ends. If later claims are not in yet, move"
                            + " %s back; otherwise lives will seem too long.")
                    .formatted(LocalDate.ofEpochDay(lastClaim), Text.count(quiet, "day"), WarrantySettings.AS_OF));
        }
        return new WarrantyTotals(failedUnits, visits, visitsOnFirstDay, estimatedVisits, warnings);
    }
}
