package org.unmask.task.claims.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.unmask.task.warranty.Cover;

/**
 * One group's units and claims, as they stood on the as-of date.
 *
 * @param usagePerYear the fleet's mean, which serves where the claims have no readings
 * @param claims those of one unit stand together, by day
 * @param hasDays false if only the period of each claim is known, and it has been spread over that
 */
public record Database(
        int asOf,
        Cover cover,
        OptionalDouble usagePerYear,
        List<Batch> batches,
        List<ClaimRecord> claims,
        boolean hasDays) {
    /** Older claims say little of today's, and the work grows with the cube of the span. */
    public static final int LONGEST_HISTORY_MONTHS = 180;

    /** The first month whose claims are used. Units that were built before it count as built in it. */
    public int firstMonth() {
        int first = batches.stream().mapToInt(Batch::built).min().orElse(asOf);
        return Math.max(Months.of(Math.min(first, asOf)), Months.of(asOf) - LONGEST_HISTORY_MONTHS + 1);
    }

    public boolean coverEnds() {
        return Double.isFinite(cover.lengthInDays());
    }

    public double unitCount() {
        return batches.stream().mapToDouble(Batch::count).sum();
    }

    public double claimCount() {
        return claims.stream().mapToDouble(ClaimRecord::count).sum();
    }

    public boolean hasReportDates() {
        return claims.stream().anyMatch(claim -> claim.reported() != Batch.NEVER);
    }

    /**
     * What it held on an earlier day.
     *
     * @param registered the share of sales that are dated without a claim. The rest of the units whose first claim came
     *     later had no date then
     */
    public Database on(int day, double registered) {
        List<Batch> known = new ArrayList<>();
        for (Batch batch : batches) {
            if (batch.built() > day) {
                continue;
            }
            int retired = batch.retired() > day ? Batch.NEVER : batch.retired();
            int firstReport = batch.firstReport() > day ? Batch.NEVER : batch.firstReport();
            boolean mayBeDatedLater = batch.hasClaim() && batch.firstReport() > day && batch.produced() <= day;
            double dated = batch.inService() > day ? 0 : mayBeDatedLater ? registered : 1;
            if (dated > 0) {
                known.add(new Batch(batch.produced(), batch.inService(), retired, firstReport, dated * batch.count()));
            }
            if (dated < 1) {
                known.add(new Batch(batch.produced(), Batch.NEVER, retired, Batch.NEVER, (1 - dated) * batch.count()));
            }
        }
        List<ClaimRecord> reported =
                claims.stream().filter(claim -> claim.known() <= day).toList();
        return new Database(day, cover, usagePerYear, known, reported, hasDays);
    }
}
