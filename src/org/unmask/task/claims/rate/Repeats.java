package org.unmask.task.claims.rate;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.unmask.numerics.Vectors;
import org.unmask.task.claims.fleet.AgeBins;
import org.unmask.task.claims.fleet.ClaimRecord;
import org.unmask.task.claims.fleet.Exposure;
import org.unmask.task.claims.fleet.Grid;
import org.unmask.task.claims.fleet.Margins;

/**
 * How much more often claims follow one another on one unit than they would if all units were alike and had no memory.
 * That makes counts of claims vary more than Poisson counts.
 */
public final class Repeats {
    /** A claim within so many days of another is a repeat; an excess of longer gaps means unlike units. */
    public static final int SOON_DAYS = 120;

    /** The longest gap in each class of gaps between two claims of a unit. */
    private static final int[] GAPS = {0, 15, 45, SOON_DAYS, 365, Integer.MAX_VALUE};

    private static final double[] USUAL_GAPS = {0, 8, 30, 80, 240, 600};
    private static final double YEAR_DAYS = 365;
    private static final int SOON_CLASSES = 4;
    private static final double LEAST_DISPERSION = 0.9;

    /** Pairs of claims of one unit, by their gap. */
    private final double[] pairs = new double[GAPS.length];

    private final double[] expected = new double[GAPS.length];
    private double claimCount;

    /** The factors need only follow the claims roughly. */
    Repeats(List<ClaimRecord> claims, Exposure exposure, Margins factors) {
        Grid grid = exposure.grid();
        double[] before = claimsBeforeAge(exposure, factors);
        int first = 0;
        for (int i = 0; i < claims.size(); i++) {
            ClaimRecord claim = claims.get(i);
            claimCount += claim.count();
            if (claim.unit() == ClaimRecord.IN_LOT) {
                continue;
            }
            first = claims.get(first).unit() == claim.unit() ? first : i;
            pairs[0] += claim.count() * (claim.count() - 1) / 2;
            int from = i;
            int age = Math.min(claim.age(), before.length - 1);
            double weight = claim.count() * factors.lot()[grid.lot(claim.built())];
            for (int gap = 0; gap < GAPS.length; gap++) {
                for (; from > first && claim.day() - claims.get(from - 1).day() <= GAPS[gap]; from--) {
                    pairs[gap] += claim.count() * claims.get(from - 1).count();
                }
                expected[gap] += gap == 0
                        ? 0
                        : weight * (before[Math.max(0, age - GAPS[gap - 1])] - before[Math.max(0, age - GAPS[gap])]);
            }
        }
    }

    /** Of a unit that is still in cover, in a month of average rate, for each age in days. */
    private static double[] claimsBeforeAge(Exposure exposure, Margins factors) {
        AgeBins ages = exposure.grid().ages();
        var withoutMonths = new Margins(factors.age(), factors.lot(), Vectors.map(factors.month(), factor -> 1));
        double monthFactor =
                exposure.observed().total(factors) / exposure.observed().total(withoutMonths);
        double[] before = new double[ages.start(ages.size())];
        for (int age = 1; age < before.length; age++) {
            int bin = ages.of(age - 1);
            before[age] = before[age - 1]
                    + monthFactor * factors.age()[bin] / exposure.meter().share()[bin];
        }
        return before;
    }

    /** The variance over the mean, of the claims within so many days. It is below 1 where repairs renew. */
    public double dispersion(double days) {
        double excess = 0;
        for (int gap = 0; gap < GAPS.length; gap++) {
            excess += (pairs[gap] - expected[gap]) * Math.max(0, 1 - USUAL_GAPS[gap] / days);
        }
        return Math.max(LEAST_DISPERSION, 1 + 2 * excess / claimCount);
    }

    /** The same for all claims so far, but at least 1. */
    public double dispersion() {
        return Math.max(1, dispersion(Double.POSITIVE_INFINITY));
    }

    /**
     * The same as far as it makes the rate uncertain. Units that claim more than others do not, since the forecast is
     * for those very units.
     */
    double dispersionOfRate() {
        return Math.min(dispersion(), dispersion(YEAR_DAYS));
    }

    /** About the share of claims that come back soon after another, if that is beyond chance. */
    public OptionalDouble repeatShare() {
        double usual = sum(expected, 1, SOON_CLASSES) * Math.max(1, lateRatio());
        double soon = sum(pairs, 1, SOON_CLASSES);
        double excess = (soon - usual) / claimCount;
        boolean isClear = soon - usual > 3 + 4 * Math.sqrt(usual) && excess > 0.01;
        return isClear ? OptionalDouble.of(excess / (1 + excess)) : OptionalDouble.empty();
    }

    /** How many times as often a unit with a claim has another much later, if that is beyond chance. */
    public OptionalDouble unlikeUnits() {
        double usual = sum(expected, SOON_CLASSES, GAPS.length);
        boolean isClear = (lateRatio() - 1) * usual > 3 + 4 * dispersion() * Math.sqrt(usual) && lateRatio() > 1.1;
        return isClear ? OptionalDouble.of(lateRatio()) : OptionalDouble.empty();
    }

    private double lateRatio() {
        return (sum(pairs, SOON_CLASSES, GAPS.length) + 1) / (sum(expected, SOON_CLASSES, GAPS.length) + 1);
    }

    private static double sum(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).sum();
    }
}
