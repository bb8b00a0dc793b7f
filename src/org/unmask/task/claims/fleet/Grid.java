package org.unmask.task.claims.fleet;

import java.util.List;

/**
 * The age bins, lots and calendar months of one group. Lots and months are counted from the same first month.
 *
 * @param lots how many lots there are, planned ones included
 * @param months how many months there are, up to the last that is forecast
 * @param horizon how many months are forecast one by one
 */
public record Grid(int asOf, AgeBins ages, int firstMonth, int lots, int months, int horizon) {
    /** Claims further ahead than this are not reckoned. */
    private static final int FURTHEST_MONTHS = 360;

    static Grid of(Database database, Sales sales, int horizon, int plannedMonths) {
        int asOf = database.asOf();
        int first = database.firstMonth();
        int next = Months.of(asOf + 1);
        int[] span = {asOf, asOf};
        sales.forEach((lot, day, count) -> {
            span[0] = Math.min(span[0], day);
            span[1] = Math.max(span[1], day);
        });
        int last = next + horizon - 1;
        if (database.coverEnds()) {
            last = Math.max(
                    last,
                    Math.min(next + FURTHEST_MONTHS, Months.of(database.cover().lastDay(span[1]))));
        }
        int lastBuilt = database.batches().stream().mapToInt(Batch::built).max().orElse(asOf);
        int lastLot = Math.max(Months.of(lastBuilt), plannedMonths > 0 ? next + plannedMonths - 1 : first);
        int oldest = (int) Math.min(Math.ceil(database.cover().lengthInDays()), Months.lastDay(last) - span[0]);
        var ages = new AgeBins(oldest, database.chart());
        return new Grid(asOf, ages, first, Math.min(lastLot, last) - first + 1, last - first + 1, horizon);
    }

    public int lot(int built) {
        return Math.max(0, Math.min(lots - 1, Months.of(built) - firstMonth));
    }

    /** The month of the day after the as-of date, which is the first that is forecast. */
    public int nextMonth() {
        return Months.of(asOf + 1) - firstMonth;
    }

    /** How many months have begun by the as-of date. */
    public int pastMonths() {
        return Months.of(asOf) - firstMonth + 1;
    }

    public Margins zeros() {
        return new Margins(new double[ages.size()], new double[lots], new double[months]);
    }

    /** Whether a claim lies within the months of the grid. */
    public boolean holds(ClaimRecord claim) {
        return Months.of(claim.day()) >= firstMonth;
    }

    public Margins count(List<ClaimRecord> claims) {
        Margins counts = zeros();
        for (ClaimRecord claim : claims) {
            int month = Months.of(claim.day()) - firstMonth;
            if (month >= 0) {
                counts.age()[ages.of(claim.age())] += claim.count();
                counts.lot()[lot(claim.built())] += claim.count();
                counts.month()[month] += claim.count();
            }
        }
        return counts;
    }

    /** The claims of each lot in each age bin. */
    public double[][] countByLotAndAge(List<ClaimRecord> claims) {
        double[][] counts = new double[lots][ages.size()];
        claims.stream()
                .filter(this::holds)
                .forEach(claim -> counts[lot(claim.built())][ages.of(claim.age())] += claim.count());
        return counts;
    }
}
