package org.unmask.data.life;

import java.util.Arrays;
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
}
