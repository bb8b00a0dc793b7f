package org.unmask.task.select;

import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.inference.MonteCarloTest;
import org.unmask.kind.select.CandidateFit;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.Nesting.Kind;

/**
 * The likelihood-ratio test of a nested pair.
 *
 * @param method how the p-value was found; a bound is never smaller than the true p-value
 */
record RatioTest(String reduced, String full, double statistic, int freedom, String method, MonteCarloTest outcome) {
    /** With fewer failures for each parameter of the full model, chi-squared rejects too often. */
    private static final int FAILURES_PER_PARAMETER = 20;

    /** No bootstrap could say more of a p-value this small. */
    private static final double DECISIVE = 1e-4;

    /** Nor would a bootstrap make one this large significant, where chi-squared holds for large samples. */
    private static final double INSIGNIFICANT = 0.2;

    /** The full model must have more parameters than the reduced one. */
    static <D, M extends Model> RatioTest of(
            CandidateModels<D, M> candidates,
            Kind kind,
            FittedCandidate<D, M> reduced,
            FittedCandidate<D, M> full,
            BootstrapBudget budget,
            Execution execution) {
        double statistic = statistic(reduced.maximum(), full.maximum());
        int freedom = full.parameters() - reduced.parameters();
        long failures = full.summary().failures();
        double asymptotic = asymptoticPValue(kind, statistic, freedom, failures);
        boolean isOrdinary = reduced.maximum().isOrdinary() && full.maximum().isOrdinary();
        boolean isLarge = failures >= (long) FAILURES_PER_PARAMETER * full.parameters();
        boolean holds = kind == Kind.INTERIOR && isOrdinary && (asymptotic > INSIGNIFICANT || isLarge);
        boolean isCostly = full.isCostlyAmong(candidates);
        boolean isUnaffordable = budget.replicates() == 0 || isCostly && !isWorthAnyCost(kind, statistic, freedom);
        if (holds || isUnaffordable || asymptotic < DECISIVE) {
            String method = kind == Kind.INTERIOR ? "chi-squared" : "chi-squared bound";
            return new RatioTest(
                    reduced.name(), full.name(), statistic, freedom, method, new MonteCarloTest(asymptotic, 0, 0));
        }
        Function<RandomGenerator, double[]> replicate = random -> {
            D data = candidates.simulateForTest(reduced.maximum().model(), random);
            return new double[] {statistic(reduced.refit(data, execution), full.refit(data, execution))};
        };
        MonteCarloTest outcome = budget.test(new double[] {statistic}, replicate, isCostly, execution)
                .get(0);
        return new RatioTest(reduced.name(), full.name(), statistic, freedom, "bootstrap", outcome);
    }

    /** Whether the bound is so loose that it may hide a real gain. */
    private static boolean isWorthAnyCost(Kind kind, double statistic, int freedom) {
        return kind == Kind.CHANGE_POINT
                || kind == Kind.UNIDENTIFIED && tail(freedom, statistic) <= BootstrapBudget.LEVEL;
    }

    private static double statistic(CandidateFit<?> reduced, CandidateFit<?> full) {
        double gain = full.summary().logLikelihood() - reduced.summary().logLikelihood();
        return Math.max(0, 2 * gain);
    }

    /**
     * The p-value for large samples. On a bound it is at most an even mixture of two chi-squared tails (Perlman 1969),
     * which is exact for one parameter. A change point is treated as one test at each failure (Bonferroni).
     * A threshold gains most under a shape of 1, where the statistic has two degrees of freedom. A second population
     * gains most on three close failures, whose chance at each failure is about exp(-statistic / 3).
     */
    private static double asymptoticPValue(Kind kind, double statistic, int freedom, long failures) {
        if (statistic < 1e-7) {
            return 1;
        }
        return switch (kind) {
            case INTERIOR -> tail(freedom, statistic);
            case BOUND -> (tail(freedom - 1, statistic) + tail(freedom, statistic)) / 2;
            case CHANGE_POINT -> Math.min(1, failures * tail(freedom, statistic));
            case IRREGULAR -> tail(2 * freedom, statistic);
            case UNIDENTIFIED -> {
                int populations = (freedom + 2) / 3;
                yield Math.min(1, Math.pow(failures, populations) * tail(2 * populations, 2 * statistic / 3));
            }
        };
    }

    private static double tail(int freedom, double statistic) {
        return freedom == 0 ? 0 : RegularizedGamma.Q.value(freedom / 2.0, statistic / 2);
    }

    /** The cells of {@link SelectorTables#TESTS} that follow the group. */
    Object[] cells() {
        return new Object[] {
            reduced, full, statistic, freedom, outcome.pValue(), method, outcome.replicates(), outcome.failed()
        };
    }
}
