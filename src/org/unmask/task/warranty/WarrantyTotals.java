package org.unmask.task.warranty;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.unmask.execution.Execution;
import org.unmask.message.Text;
import org.unmask.task.warranty.Claims.Claim;
import org.unmask.task.warranty.UnitHistories.UnitHistory;
import org.unmask.task.warranty.UnitHistories.Visit;

/** Counts over the whole fleet, and the signs that claims are missing where the units are taken to be observed. */
final class WarrantyTotals {
    /** If this many claims were expected and none came, chance is not the explanation. */
    private static final double EXPECTED_CLAIMS = 20;

    private static final int QUIET_DAYS = 14;
    private static final int UNITS_PER_CHECK = 1 << 14;

    private long failedUnits;
    private long visits;
    private long visitsOnFirstDay;
    private long estimatedVisits;
    private int lastObservedDay = Integer.MIN_VALUE;
    private final List<String> warnings = new ArrayList<>();

    WarrantyTotals(Units units, Claims claims, UnitHistories histories, Execution execution) {
        double oldest = claims.used()
                .mapToDouble(claim -> units.daysOld(claim.unit(), claim.day()))
                .max()
                .orElse(0);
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
            for (Visit visit : history.visits()) {
                visits++;
                visitsOnFirstDay += visit.days() < 1 ? 1 : 0;
                estimatedVisits += visit.estimated() ? 1 : 0;
                lateVisits += visit.days() > oldest / 2 ? 1 : 0;
            }
        }
        if (lateVisits >= EXPECTED_CLAIMS && lateVisits / daysBefore * daysAfter > EXPECTED_CLAIMS) {
            warnings.add(("Claims stop at an age of %s days, although many units were taken as observed for longer."
                            + " If the warranty ends there, set its limit (%s or %s);"
                            + " otherwise lives will seem too long.")
                    .formatted(
                            Text.number(oldest),
                            WarrantySettings.WARRANTY_MONTHS.option(),
                            WarrantySettings.WARRANTY_DAYS.option()));
        }
        claims.used().mapToInt(Claim::day).max().ifPresent(last -> checkRecent(claims, last));
    }

    private void checkRecent(Claims claims, int lastClaim) {
        int quiet = lastObservedDay - lastClaim;
        if (quiet >= QUIET_DAYS
                && claims.used()
                                .filter(claim -> claim.day() > lastClaim - quiet)
                                .count()
                        > EXPECTED_CLAIMS) {
            warnings.add(("The last claim is dated %s, %s before observation ends. If later claims are not in yet, move"
                            + " %s back; otherwise lives will seem too long.")
                    .formatted(LocalDate.ofEpochDay(lastClaim), Text.count(quiet, "day"), WarrantySettings.AS_OF));
        }
    }

    long failedUnits() {
        return failedUnits;
    }

    long visits() {
        return visits;
    }

    long visitsOnFirstDay() {
        return visitsOnFirstDay;
    }

    /** The visits whose meter reading is missing, zero or below an earlier one. */
    long estimatedVisits() {
        return estimatedVisits;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
