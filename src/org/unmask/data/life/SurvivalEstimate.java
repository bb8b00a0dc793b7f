package org.unmask.data.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The nonparametric maximum-likelihood estimate of the systems' reliability, given survival to the earliest entry. It
 * is Kaplan and Meier's, and Turnbull's where failures lie between inspections.
 *
 * @param ages where it may fall, ascending; a fall between inspections is put at the latest age that the data allow
 * @param reliabilities its value from each of those ages on
 * @param inspected whether any failure lies between inspections
 */
record SurvivalEstimate(double[] ages, double[] reliabilities, boolean inspected) {
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_STEPS = 20_000;
    private static final int FEWEST_STEPS = 50;
    private static final double MOST_WORK = 3e7;

    /** EM on the hazard at each age. Its first step is already the answer when every failure's age is known. */
    static SurvivalEstimate of(LifeData data) {
        boolean inspected =
                IntStream.range(0, data.size()).anyMatch(row -> data.status(row) == LifeStatus.FAILED_BEFORE);
        double[] ages = support(data, inspected);
        var risks = new RiskSets(data, ages);
        double[] hazards = new double[ages.length];
        Arrays.setAll(hazards, k -> 1.0 / (ages.length - k + 1));
        double steps = inspected ? Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, MOST_WORK / data.size())) : 1;
        double change = 1;
        for (int step = 0; step < steps && change > TOLERANCE; step++) {
            change = risks.improve(hazards);
        }
        double[] reliabilities = new double[ages.length];
        Arrays.setAll(reliabilities, k -> (k == 0 ? 1 : reliabilities[k - 1]) * (1 - hazards[k]));
        return new SurvivalEstimate(ages, reliabilities, inspected);
    }

    /** The ends of Turnbull's innermost intervals: ages of failure or entry that follow an age seen working. */
    private static double[] support(LifeData data, boolean inspected) {
        var ends = DoubleStream.builder();
        var starts = DoubleStream.builder();
        for (int row = 0; row < data.size(); row++) {
            LifeStatus status = data.status(row);
            if (status.isFailure()) {
                ends.add(data.time(row));
            }
            if (inspected) {
                starts.add(status == LifeStatus.FAILED ? Math.nextDown(data.time(row)) : data.lastOk(row));
                ends.add(data.entry(row));
            }
        }
        double[] working = starts.build().sorted().toArray();
        var kept = DoubleStream.builder();
        double last = Double.NEGATIVE_INFINITY;
        int passed = 0;
        for (double end : ends.build().sorted().toArray()) {
            int before = passed;
            while (passed < working.length && working[passed] < end) {
                passed++;
            }
            if (inspected ? passed > before : end > last) {
                kept.add(end);
            }
            last = end;
        }
        return kept.build().toArray();
    }

    /** Who is at risk, and who fails, at each of the ages where a {@link SurvivalEstimate} may fall. */
    private static final class RiskSets {
        /** Failures at one of the ages numbered {@code first} to {@code end - 1}. */
        private record IntervalFailures(int first, int end, double count) {}

        private final double[] ages;
        private final double[] failures;

        /** Those who enter before each age, less the survivors who leave before it. */
        private final double[] arrivals;

        private final List<IntervalFailures> intervals = new ArrayList<>();

        RiskSets(LifeData data, double[] ages) {
            this.ages = ages;
            failures = new double[ages.length];
            arrivals = new double[ages.length + 1];
            for (int row = 0; row < data.size(); row++) {
                int entered = countUpTo(data.entry(row));
                int end = countUpTo(data.time(row));
                LifeStatus status = data.status(row);
                if (status == LifeStatus.FAILED) {
                    entered = Math.min(entered, end - 1);
                    failures[end - 1] += data.count(row);
                } else if (status == LifeStatus.FAILED_BEFORE) {
                    intervals.add(new IntervalFailures(countUpTo(data.lastOk(row)), end, data.count(row)));
                } else {
                    arrivals[end] -= data.count(row);
                }
                arrivals[entered] += data.count(row);
            }
        }

        private int countUpTo(double age) {
            int place = Arrays.binarySearch(ages, age);
            return place >= 0 ? place + 1 : -place - 1;
        }

        /** One EM step, in place: failures between inspections are spread by the hazards. Tells the largest change. */
        double improve(double[] hazards) {
            // Restarting at 1 after the estimate has reached 0 lets systems that entered later still be spread.
            double[] mass = new double[ages.length];
            double[] tail = new double[ages.length + 1];
            double working = 1;
            for (int k = 0; k < ages.length; k++) {
                mass[k] = working * hazards[k];
                working = working - mass[k] > 1e-9 ? working - mass[k] : 1;
            }
            for (int k = ages.length - 1; k >= 0; k--) {
                tail[k] = tail[k + 1] + mass[k];
            }
            // An interval's failures per unit of its probability mass, added where it starts and taken off where it
            // ends.
            double[] weightChanges = new double[ages.length + 1];
            for (IntervalFailures failure : intervals) {
                double weight = failure.count / Math.max(tail[failure.first] - tail[failure.end], 1e-12);
                weightChanges[failure.first] += weight;
                weightChanges[failure.end] -= weight;
            }
            double atRisk = 0;
            double weight = 0;
            double change = 0;
            for (int k = 0; k < ages.length; k++) {
                atRisk += arrivals[k];
                weight += weightChanges[k];
                double failed = failures[k] + Math.max(0, weight) * mass[k];
                double hazard = atRisk > 0 ? Math.min(1, failed / atRisk) : 0;
                change = Math.max(change, Math.abs(hazard - hazards[k]));
                hazards[k] = hazard;
                atRisk -= failed;
            }
            return change;
        }
    }
}
