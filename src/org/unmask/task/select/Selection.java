package org.unmask.task.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.select.CandidateFit;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.Nesting;
import org.unmask.result.Outcome;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** All that was found about one group: the ranking, the tests of nested pairs, and the winner with its check. */
final class Selection<D, M extends Model> {
    final CandidateModels<D, M> candidates;
    final Ranking<D, M> ranking;
    final List<RatioTest> tests = new ArrayList<>();
    final FitCheck check;

    /** The winner, as its own node fits it. */
    final GroupFit<M> best;

    Selection(CandidateModels<D, M> candidates, SelectionSettings settings, Execution execution) {
        this.candidates = candidates;
        D data = candidates.data();
        Function<CandidateModel<D, M>, Outcome<FittedCandidate<D, M>>> fit = candidate ->
                Outcome.of(candidate.name(), () -> FittedCandidate.of(candidate, data, settings, execution.quiet()));
        List<CandidateModel<D, M>> listed = candidates.candidates();
        var outcomes = new ArrayList<>(
                execution.stage(0, 0.3).map("Fitting candidates", listed.size(), i -> fit.apply(listed.get(i))));
        List<CandidateFit<M>> maxima =
                Ranking.fitted(outcomes).stream().map(FittedCandidate::maximum).toList();
        candidates.search(maxima, execution.stage(0.3, 0.5)).map(fit).ifPresent(outcomes::add);
        ranking = Ranking.of(settings.criterion(), outcomes);

        var budget = new BootstrapBudget(settings.replicates(), settings.fit().seed());
        testNestedPairs(Ranking.fitted(outcomes), budget, execution.stage(0.5, 0.75));
        FittedCandidate<D, M> winner = ranking.winner();
        check = FitCheck.of(candidates, winner, budget, execution.stage(0.75, 0.9));
        best = winner.bayesian()
                .orElseGet(() -> FittedCandidate.describe(winner.candidate(), data, settings, execution.stage(0.9, 1)));
    }

    private void testNestedPairs(List<FittedCandidate<D, M>> fitted, BootstrapBudget budget, Execution execution) {
        Map<String, FittedCandidate<D, M>> byName = new HashMap<>();
        fitted.forEach(entry -> byName.put(entry.name(), entry));
        List<Nesting> nestings = candidates.nestings();
        for (int i = 0; i < nestings.size(); i++) {
            FittedCandidate<D, M> reduced = byName.get(nestings.get(i).reduced());
            FittedCandidate<D, M> full = byName.get(nestings.get(i).full());
            if (reduced != null && full != null && full.parameters() > reduced.parameters()) {
                Execution stage = execution.stage(i / (double) nestings.size(), (i + 1.0) / nestings.size());
                tests.add(RatioTest.of(candidates, nestings.get(i).kind(), reduced, full, budget.part(i), stage));
            }
        }
    }

    SelectionFindings<D, M> findings() {
        return new SelectionFindings<>(this, ranking);
    }

    Rows testRows() {
        return Rows.of(tests.stream().map(RatioTest::cells).toList());
    }

    Rows rows(TableSpec table, String group) {
        if (table.equals(SelectorTables.RANKING)) {
            return ranking.rows(group);
        }
        Rows own = table.equals(SelectorTables.TESTS) ? testRows() : check.rows();
        return (table.equals(FitTables.PARAMETERS) ? best.rows(table) : own).behind(group);
    }
}
