package org.unmask.task.claims.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.unmask.task.warranty.Cover;

/**
 * One group's units and claims, as they stood on the as-of date.
 *
 * @param usagePerYear the fleet's mean, which serves where the claims have no readings
 * @param claims those of one unit stand together, by day
 * @param chart present if only the period of each claim is known, over whose days it has been spread
 */
public record Database(
        int asOf,
        Cover cover,
        OptionalDouble usagePerYear,
        List<Batch> batches,
        List<ClaimRecord> claims,
        Optional<ChartAges> chart) {
    /** Older claims say little of today's, and the work grows with the cube of the span. */
    public static final int LONGEST_HISTORY_MONTHS = 180;

    private static final int RECENT_DAYS = 90;
    private static final double REPORTS_MISSED = 8;

    /** The first month whose claims are used. Units that were built before it count as built in it. */
    public int firstMonth() {
        int first = batches.stream().mapToInt(Batch::built).min().orElse(asOf);
        return Math.max(Months.of(Math.min(first, asOf)), Months.of(asOf) - LONGEST_HISTORY_MONTHS + 1);
    }

    public boolean coverEnds() {
        return Double.isFinite(cover.lengthInDays());
    }

    public boolean hasDays() {
        return chart.isEmpty();
    }

    /**
     * The days without any report before the as-of date, if too many were due in them for that to be chance; otherwise
     * 0. Such a database is loaded in batches, or its feed has stopped.
     */
    public int silence() {
        int[] reports = claims.stream()
                .mapToInt(ClaimRecord::reported)
                .filter(day -> day != Batch.NEVER)
                .toArray();
        int last = Arrays.stream(reports).max().orElse(asOf);
        double perDay =
                Arrays.stream(reports).filter(day -> day > last - RECENT_DAYS).count() / (double) RECENT_DAYS;
        return perDay * (asOf - last) >= REPORTS_MISSED ? asOf - last : 0;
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
        return new Database(day, cover, usagePerYear, known, reported, chart);
    }
}
