package org.unmask.task.claims.outlook;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.task.claims.fleet.ClaimRecord;
import org.unmask.task.claims.fleet.Database;
import org.unmask.task.claims.fleet.Months;
import org.unmask.task.forecast.CountDistribution;
import org.unmask.task.forecast.CountPrediction;

/**
 * What would have been forecast on an earlier day from what had been reported by then, beside what followed. Both count
 * the units built by that day, and only claims that have been reported by now.
 *
 * @param surprise the chance of a count so far out, on its side
 */
public record PastForecast(int asOf, int months, CountPrediction forecast, double actual, double surprise) {
    private static final int[] MONTHS_AGO = {18, 12, 6, 3};
    private static final int LONGEST_MONTHS = 12;
    private static final int LEAST_CLAIMS = 20;

    /** One forecast for each earlier date that had enough claims. */
    static List<PastForecast> of(
            GroupRates now, int months, CountPrediction.Levels levels, long seed, Execution execution) {
        Database database = now.database();
        int next = Months.of(database.asOf() + 1);
        List<PastForecast> tests = new ArrayList<>();
        for (int ago : MONTHS_AGO) {
            execution.progress(tests.size() / (double) MONTHS_AGO.length, "Back-testing");
            int day = Months.firstDay(next - ago) - 1;
            Database then = database.on(day, now.exposure().sales().registered());
            if (then.claimCount() >= LEAST_CLAIMS) {
                int length = Math.min(ago, Math.min(months, LONGEST_MONTHS));
                var rates = new GroupRates(then, length, List.of(), execution);
                RandomGenerator random = Seeds.stream(seed, -ago);
                PredictedClaims reported = rates.total(rates.whole().draws(GroupRates.DRAWS, List.of(), random), random)
                        .weighted(
                                month -> now.exposure().reporting().shareOfMonth(next - ago + month, database.asOf()));
                tests.add(compare(database, day, length, reported, levels));
            }
        }
        return tests;
    }

    private static PastForecast compare(
            Database now, int day, int months, PredictedClaims reported, CountPrediction.Levels levels) {
        int last = Months.lastDay(Months.of(day) + months);
        double actual = Math.rint(now.claims().stream()
                .filter(claim -> claim.built() <= day && claim.day() > day && claim.day() <= last)
                .mapToDouble(ClaimRecord::count)
                .sum());
        Window window = Window.firstMonths(months);
        List<CountDistribution> counts = reported.distributions(window);
        double surprise = Math.min(CountPrediction.cdf(counts, actual), 1 - CountPrediction.cdf(counts, actual - 1));
        return new PastForecast(day, months, reported.count(window, levels), actual, surprise);
    }

    public boolean held() {
        return forecast.lower() <= actual && actual <= forecast.upper();
    }

    /** By what share the forecast was too high. */
    public double error() {
        return forecast.expected() / actual - 1;
    }

    /** Whether it missed by more than chance explains, and by enough to matter. */
    public boolean isPoor() {
        return surprise < 0.002 && !(Math.abs(error()) < 0.1);
    }
}
