package org.unmask.task.claims.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.unmask.task.claims.fleet.ClaimRecord;
import org.unmask.task.claims.fleet.Database;
import org.unmask.task.claims.fleet.Delay;
import org.unmask.task.claims.fleet.Exposure;
import org.unmask.task.claims.fleet.Margins;
import org.unmask.task.claims.fleet.Months;

/** Tells from the claims alone whether the last months are incomplete, where no dates of report are given. */
public final class ThinMonths {
    /** The median delays in days that are tried. The search ends at one that is far worse than none. */
    private static final double[] MEDIANS = {12, 6, 20, 30, 45, 70, 110};

    /** The gain in log evidence that is needed. Complete data reach it in well under 1% of runs. */
    private static final double LEAST_GAIN = 5;

    private static final int LONG_WEEKEND_DAYS = 5;

    private ThinMonths() {}

    /** The exposure under the delay that explains the last months best, which may be none. */
    public static Exposure explain(Database database, Function<Delay, Exposure> exposureUnder) {
        Exposure complete = exposureUnder.apply(Delay.NONE);
        Margins claims = complete.grid().count(database.claims());
        ModeFit fit = ClaimRate.supple(complete, new RateTerms(complete), claims);
        // A row that counts several claims may be a month's total under one date.
        double together = database.claims().stream()
                        .mapToDouble(claim -> claim.count() * claim.count())
                        .sum()
                / database.claimCount();
        double dispersion = Math.max(
                database.hasDays() ? together : 1,
                new Repeats(database.claims(), complete, fit.factors()).dispersion(Months.DAYS));
        int silence = database.asOf()
                - database.claims().stream().mapToInt(ClaimRecord::day).max().orElseThrow();
        List<Delay> delays = new ArrayList<>();
        if (silence > LONG_WEEKEND_DAYS) {
            DoubleStream.of(0.1, 10, 30)
                    .forEach(median -> delays.add(Delay.assumed(median).after(silence)));
        }
        Arrays.stream(MEDIANS).forEach(median -> delays.add(Delay.assumed(median)));
        Exposure best = complete;
        double bestGain = LEAST_GAIN;
        for (Delay delay : delays) {
            Exposure thinned = exposureUnder.apply(delay);
            double evidence =
                    ClaimRate.supple(thinned, new RateTerms(thinned), claims).logEvidence();
            double gain = (evidence + logSharesReported(database, delay) - fit.logEvidence()) / dispersion;
            if (gain > bestGain) {
                best = thinned;
                bestGain = gain;
            } else if (gain < -LEAST_GAIN && silence <= LONG_WEEKEND_DAYS && delay != delays.get(0)) {
                break;
            }
        }
        return best;
    }

    private static double logSharesReported(Database database, Delay delay) {
        int asOf = database.asOf();
        Map<Integer, Double> ofMonths = new HashMap<>();
        double sum = 0;
        for (ClaimRecord claim : database.claims()) {
            double share = database.hasDays()
                    ? delay.within(asOf - claim.day())
                    : ofMonths.computeIfAbsent(Months.of(claim.day()), month -> delay.shareOfMonth(month, asOf));
            sum += claim.count() * Math.log(share);
        }
        return sum;
    }
}
