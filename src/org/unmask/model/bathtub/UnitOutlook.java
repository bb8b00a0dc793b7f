package org.unmask.model.bathtub;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unmask.kind.forecast.Cohort;
import org.unmask.kind.forecast.CountMoments;
import org.unmask.kind.forecast.Horizon;
import org.unmask.model.bathtub.estimation.GammaFrailty;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.model.bathtub.estimation.SystemState;

/**
 * The failures to come of one system, given its record if it has one.
 *
 * @param probability of at least one within the horizon
 * @param simulatedFailures how many a run drew on average, which is what it cost
 */
record UnitOutlook(CountMoments moments, double probability, double simulatedFailures) {
    /** The state at the end of the cohort's record, or that of a new system if it has none. */
    static SystemState known(Cohort<?> cohort, IntensityModel model) {
        if (cohort.history() == null) {
            return new SystemState(model);
        }
        if (model.repair() != RepairEffect.MINIMAL) {
            IntensityFitter.requireComplete(cohort.history());
        }
        return SystemState.after(cohort.history(), model);
    }

    /** For minimal repairs. */
    static UnitOutlook negativeBinomial(Cohort<?> cohort, IntensityModel model, Horizon horizon) {
        SystemState state = known(cohort, model);
        var moments = new CountMoments(horizon.periods());
        double start = model.expected(cohort.age());
        double before = 0;
        for (int period = 0; period < horizon.periods(); period++) {
            double end = cohort.age() + horizon.exposure(cohort, period + 1);
            double since = Math.max(before, state.relativeRate() * (model.expected(end) - start));
            double within = since - before;
            moments.addWithin(period, 1, within, within * (1 + state.relativeVariance() * within));
            moments.addCumulative(period, 1, since, since * (1 + state.relativeVariance() * since));
            before = since;
        }
        return new UnitOutlook(moments, -Math.expm1(-GammaFrailty.hazard(before, state.relativeVariance())), 0);
    }

    /**
     * For imperfect repairs. With N failures and a hazard H come through, N - H has the mean 0 and the variance E H, so
     * Var N = E H + Var H + 2 Cov(H, N - H). Unlike the variance of the counts, that is of use where failures are rare.
     */
    static UnitOutlook simulated(Cohort<?> cohort, Horizon horizon, int runs, Supplier<SystemRun> newRun) {
        int periods = horizon.periods();
        Tally[] within = Stream.generate(Tally::new).limit(periods).toArray(Tally[]::new);
        Tally[] since = Stream.generate(Tally::new).limit(periods).toArray(Tally[]::new);
        double probability = 0;
        double failures = 0;
        for (int i = 0; i < runs; i++) {
            SystemRun run = newRun.get();
            probability -= Math.expm1(-run.to(cohort.age()).hazardWithin(horizon.exposure(cohort))) / runs;
            double hazardAtStart = run.hazard();
            int failuresAtStart = run.failures();
            for (int period = 0; period < periods; period++) {
                double hazardBefore = run.hazard();
                int failuresBefore = run.failures();
                run.to(cohort.age() + horizon.exposure(cohort, period + 1));
                within[period].add(run.hazard() - hazardBefore, run.failures() - failuresBefore);
                since[period].add(run.hazard() - hazardAtStart, run.failures() - failuresAtStart);
            }
            failures += (double) run.failures() / runs;
        }
        var moments = new CountMoments(periods);
        for (int period = 0; period < periods; period++) {
            moments.addWithin(period, 1, within[period].mean(), within[period].variance());
            moments.addCumulative(period, 1, since[period].mean(), since[period].variance());
        }
        return new UnitOutlook(moments, probability, failures);
    }

    /** Sums over the runs of one stretch of time. */
    private static final class Tally {
        private int runs;
        private double hazards;
        private double others;
        private double products;

        /** The covariance of H and 2 N - H is Var H + 2 Cov(H, N - H). */
        void add(double hazard, int failures) {
            runs++;
            hazards += hazard;
            others += 2 * failures - hazard;
            products += hazard * (2 * failures - hazard);
        }

        double mean() {
            return hazards / runs;
        }

        double variance() {
            return mean() + (products - hazards * others / runs) / (runs - 1);
        }
    }
}
