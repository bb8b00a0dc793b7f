package org.unmask.task.claims.fleet;

import java.util.Arrays;
import java.util.List;
import org.unmask.numerics.StandardNormal;
import org.unmask.task.warranty.Cover;

/**
 * The share of each age's claims that the meter's limit leaves in cover. Readings exist only at claims, so they favour
 * hard-used units; but those are just the units that the claims come from, so no correction is wanted.
 *
 * @param share for each age bin
 */
public record MeterCover(Basis basis, double[] share) {
    /** What is known of usage. */
    public enum Basis {
        NO_LIMIT,
        READINGS,
        MEAN_USAGE,
        NOTHING
    }

    /** The spread of log usage that is assumed when only its mean is given. */
    public static final double ASSUMED_SIGMA = 0.5;

    /** A reading at a lower age is mostly delivery and test. */
    private static final int LEAST_AGE = 20;

    private static final int LEAST_READINGS = 10;
    private static final double LEAST_SHARE = 1e-3;

    static MeterCover of(Database database, AgeBins ages) {
        double[] share = new double[ages.size()];
        Arrays.fill(share, 1);
        Cover cover = database.cover();
        if (cover.meter().isEmpty()) {
            return new MeterCover(Basis.NO_LIMIT, share);
        }
        double limit = cover.meter().getAsDouble();
        List<ClaimRecord> read = database.claims().stream()
                .filter(claim -> claim.meter() > 0 && claim.age() >= LEAST_AGE)
                .toList();
        if (read.size() >= LEAST_READINGS) {
            double[] byDay = productLimit(read, limit, ages.start(ages.size()));
            Arrays.setAll(
                    share,
                    bin -> Math.max(
                            LEAST_SHARE,
                            Arrays.stream(byDay, ages.start(bin), ages.start(bin + 1))
                                            .sum()
                                    / ages.width(bin)));
            return new MeterCover(Basis.READINGS, share);
        }
        if (database.usagePerYear().isEmpty()) {
            return new MeterCover(Basis.NOTHING, share);
        }
        double daysAtMean = 365.25 * limit / database.usagePerYear().getAsDouble();
        Arrays.setAll(
                share,
                bin -> Math.max(
                        LEAST_SHARE,
                        StandardNormal.cdf(
                                Math.log(daysAtMean / ages.middle(bin)) / ASSUMED_SIGMA + ASSUMED_SIGMA / 2)));
        return new MeterCover(Basis.MEAN_USAGE, share);
    }

    /** Of the age at which a unit reaches the limit. A unit is seen only if that lies beyond its claim. */
    private static double[] productLimit(List<ClaimRecord> read, double limit, int days) {
        double[] entering = new double[days + 1];
        double[] leaving = new double[days + 1];
        for (ClaimRecord claim : read) {
            entering[Math.min(days, claim.age())]++;
            leaving[(int) Math.min(days, claim.age() * Math.max(1, limit / claim.meter()))]++;
        }
        double[] inCover = new double[days];
        double atRisk = 0;
        double share = 1;
        for (int day = 0; day < days; day++) {
            inCover[day] = share;
            atRisk += entering[day];
            // One more at risk keeps a lone early reading from ending everyone's cover.
            share *= 1 - leaving[day] / (atRisk + 1);
            atRisk -= leaving[day];
        }
        return inCover;
    }
}
