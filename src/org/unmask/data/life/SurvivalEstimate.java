package org.unmask.data.life;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.data.ObservedCurve;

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

    /** An inspected table of more rows takes its ages from an even sample of so many. */
    private static final int MOST_ROWS = 20_000;

    /** And it keeps about so many of those ages. */
    private static final int MOST_AGES = 1000;

    static SurvivalEstimate of(LifeData data) {
        boolean inspected = isInspected(data);
        double[] ages = support(data, inspected);
        return of(ages, hazards(new RiskSets(data, ages), ages.length), inspected);
    }

    static SurvivalEstimate of(double[] ages, double[] hazards, boolean inspected) {
        double[] reliabilities = new double[ages.length];
        Arrays.setAll(reliabilities, k -> (k == 0 ? 1 : reliabilities[k - 1]) * (1 - hazards[k]));
        return new SurvivalEstimate(ages, reliabilities, inspected);
    }

    static boolean isInspected(LifeData data) {
        return IntStream.range(0, data.size()).anyMatch(row -> data.status(row) == LifeStatus.FAILED_BEFORE);
    }

    /** EM on the hazard at each age. Its first step is already the answer when every failure's age is known. */
    static double[] hazards(RiskSets risks, int ages) {
        double[] hazards = new double[ages];
        Arrays.setAll(hazards, k -> 1.0 / (ages - k + 1));
        int intervals = risks.failures().between().size();
        double steps =
                intervals == 0 ? 1 : Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, MOST_WORK / (ages + intervals)));
        double change = 1;
        for (int step = 0; step < steps && change > TOLERANCE; step++) {
            change = risks.improve(hazards);
        }
        return hazards;
    }

    static double[] support(LifeData data, boolean inspected) {
        if (!inspected || data.size() <= MOST_ROWS) {
            return support(data, inspected, IntStream.range(0, data.size()).toArray());
        }
        int[] failures = IntStream.range(0, data.size())
                .filter(row -> data.status(row).isFailure())
                .toArray();
        IntStream sampled = IntStream.concat(
                IntStream.of(ObservedCurve.kept(failures.length, MOST_ROWS)).map(i -> failures[i]),
                IntStream.of(ObservedCurve.kept(data.size(), MOST_ROWS)));
        double[] ages = support(data, true, sampled.toArray());
        return IntStream.of(ObservedCurve.kept(ages.length, MOST_AGES))
                .mapToDouble(k -> ages[k])
                .toArray();
    }

    /** The ends of Turnbull's innermost intervals: ages of failure or entry that follow an age seen working. */
    private static double[] support(LifeData data, boolean inspected, int[] rows) {
        var ends = DoubleStream.builder();
        var starts = DoubleStream.builder();
        for (int row : rows) {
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
}
