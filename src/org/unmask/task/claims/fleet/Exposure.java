package org.unmask.task.claims.fleet;

import java.util.List;
import java.util.stream.IntStream;
import org.unmask.task.warranty.Cover;

/**
 * A group's days in cover by the calendar.
 *
 * @param observed up to the as-of date, each weighted by the chance that a claim on it has been reported
 * @param unreported the rest of those days
 * @param coming after the as-of date, of the units that exist
 * @param planned within the forecast's months, of the planned shipments
 */
public record Exposure(
        Grid grid,
        Sales sales,
        Delay reporting,
        MeterCover meter,
        UnitDays observed,
        UnitDays unreported,
        UnitDays coming,
        UnitDays planned) {

    /** The shipments are the new units that enter service in each month of the forecast. */
    public static Exposure of(Database database, Sales sales, Delay reporting, int horizon, List<Long> shipments) {
        Grid grid = Grid.of(database, sales, horizon, shipments.size());
        var existing = new Tally(grid, database.cover(), reporting);
        sales.forEach((lot, day, count) -> existing.add(lot - grid.firstMonth(), day, day, count));
        for (Batch batch : database.batches()) {
            if (batch.retired() != Batch.NEVER && batch.isDated()) {
                existing.add(grid.lot(batch.built()), batch.inService(), batch.retired() + 1, -batch.count());
            }
        }
        var planned = new Tally(grid, database.cover(), reporting);
        for (int i = 0; i < shipments.size(); i++) {
            int lot = grid.nextMonth() + i;
            int first = Math.max(grid.asOf() + 1, Months.firstDay(grid.firstMonth() + lot));
            int last = Months.lastDay(grid.firstMonth() + lot);
            for (int day = first; day <= last; day++) {
                planned.add(lot, day, day, shipments.get(i) / (last - first + 1.0));
            }
        }
        int ages = grid.ages().size();
        return new Exposure(
                grid,
                sales,
                reporting,
                MeterCover.of(database, grid.ages()),
                new UnitDays(existing.observed, ages),
                new UnitDays(existing.unreported, ages),
                new UnitDays(existing.coming, ages),
                new UnitDays(planned.coming, ages));
    }

    /** The days that were observed, along each dimension. */
    public Margins observedDays() {
        return observed.expected(grid.zeros().map(zero -> 1));
    }

    /** Follows units through their months and age bins. */
    private static final class Tally {
        private final Grid grid;
        private final Cover cover;
        private final int[] monthStarts;

        /** The sum of the shares reported, over the days before each one from the first month's start. */
        private final double[] reportedBefore;

        private final double[][][] observed;
        private final double[][][] unreported;
        private final double[][][] coming;

        Tally(Grid grid, Cover cover, Delay reporting) {
            this.grid = grid;
            this.cover = cover;
            monthStarts = IntStream.rangeClosed(0, grid.months())
                    .map(month -> Months.firstDay(grid.firstMonth() + month))
                    .toArray();
            reportedBefore = new double[grid.asOf() - monthStarts[0] + 2];
            for (int i = 1; i < reportedBefore.length; i++) {
                reportedBefore[i] = reportedBefore[i - 1] + reporting.within(grid.asOf() - (monthStarts[0] + i - 1));
            }
            observed = new double[grid.lots()][grid.months()][];
            unreported = new double[grid.lots()][grid.months()][];
            coming = new double[grid.lots()][grid.months()][];
        }

        /** Adds units from one day until their cover ends. */
        void add(int lot, int inService, int from, double count) {
            int end = Math.min(cover.lastDay(inService), monthStarts[grid.months()] - 1) + 1;
            int day = Math.max(Math.max(from, inService), monthStarts[0]);
            int month = Months.of(day) - grid.firstMonth();
            AgeBins ages = grid.ages();
            while (day < end) {
                int bin = ages.of(day - inService);
                int next = Math.min(end, monthStarts[month + 1]);
                next = bin + 1 < ages.size() ? Math.min(next, inService + ages.start(bin + 1)) : next;
                if (day > grid.asOf()) {
                    row(coming, lot, month)[bin] += count * (next - day);
                } else {
                    next = Math.min(next, grid.asOf() + 1);
                    double reported = reportedBefore[next - monthStarts[0]] - reportedBefore[day - monthStarts[0]];
                    row(observed, lot, month)[bin] += count * reported;
                    row(unreported, lot, month)[bin] += count * (next - day - reported);
                }
                day = next;
                month += day == monthStarts[month + 1] ? 1 : 0;
            }
        }

        private double[] row(double[][][] table, int lot, int month) {
            if (table[lot][month] == null) {
                table[lot][month] = new double[grid.ages().size()];
            }
            return table[lot][month];
        }
    }
}
