package org.unmask.task.select;

import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Model;
import org.unmask.inference.MonteCarloTest;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.Misfit;
import org.unmask.table.Rows;

/**
 * Whether the data look like those that the winner would give. The aspects share the level of the test equally.
 *
 * @param aspects empty if nothing was checked
 * @param isRefitted whether the model was fitted anew to each simulated data set. If not, those lie further from it
 *     than the real data would, so the check rejects less often than its level
 */
record FitCheck(String model, List<Aspect> aspects, boolean isRefitted) {
    static final int FEWEST_FAILURES = 10;

    /** One respect in which the data were compared. */
    record Aspect(Misfit misfit, MonteCarloTest outcome) {}

    static <D, M extends Model> FitCheck of(
            CandidateModels<D, M> candidates,
            FittedCandidate<D, M> winner,
            BootstrapBudget budget,
            Execution execution) {
        boolean isRefitted = !winner.isCostlyAmong(candidates);
        if (budget.replicates() == 0 || winner.summary().failures() < FEWEST_FAILURES) {
            return new FitCheck(winner.name(), List.of(), isRefitted);
        }
        M fitted = winner.maximum().model();
        List<Misfit> misfits = candidates.misfits(candidates.data(), fitted, Seeds.stream(budget.seed(), -1));
        int[] shown = IntStream.range(0, misfits.size())
                .filter(i -> !Double.isNaN(misfits.get(i).statistic()))
                .toArray();
        Function<RandomGenerator, double[]> replicate = random -> {
            D data = candidates.simulate(fitted, random);
            M model = isRefitted ? winner.refit(data, execution).model() : fitted;
            return statistics(candidates.misfits(data, model, random), shown);
        };
        List<MonteCarloTest> outcomes = budget.test(statistics(misfits, shown), replicate, !isRefitted, execution);
        List<Aspect> aspects = IntStream.range(0, shown.length)
                .mapToObj(i -> new Aspect(misfits.get(shown[i]), outcomes.get(i)))
                .toList();
        return new FitCheck(winner.name(), aspects, isRefitted);
    }

    private static double[] statistics(List<Misfit> misfits, int[] shown) {
        return IntStream.of(shown).mapToDouble(i -> misfits.get(i).statistic()).toArray();
    }

    /** Whether any aspect got a p-value. */
    boolean isConclusive() {
        return aspects.stream().anyMatch(aspect -> !Double.isNaN(aspect.outcome.pValue()));
    }

    private boolean rejects(Aspect aspect) {
        return aspect.outcome.pValue() * aspects.size() <= BootstrapBudget.LEVEL * (1 + 1e-9);
    }

    List<Aspect> rejections() {
        return aspects.stream().filter(this::rejects).toList();
    }

    /** The rows of {@link SelectorTables#GOODNESS_OF_FIT}, without their group cell. */
    Rows rows() {
        return sink -> aspects.forEach(aspect -> sink.add(
                model,
                aspect.misfit.aspect(),
                aspect.misfit.statistic(),
                aspect.outcome.pValue(),
                Double.isNaN(aspect.outcome.pValue()) ? null : rejects(aspect),
                isRefitted ? "bootstrap" : "bootstrap without refit",
                aspect.outcome.replicates(),
                aspect.outcome.failed()));
    }
}
