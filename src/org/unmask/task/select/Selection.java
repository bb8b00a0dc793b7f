package org.unmask.task.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.Nesting;
import org.unmask.result.Outcome;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/**
 * All that was found about one group.
 *
 * @param best the winner, as its own analysis fits it
 */
record Selection<D, M extends Model>(
        CandidateModels<D, M> candidates,
        Ranking<D, M> ranking,
        List<RatioTest> tests,
        FitCheck check,
        GroupFit<M> best) {
    static <D, M extends Model> Selection<D, M> of(
            CandidateModels<D, M> candidates, SelectionSettings settings, Execution execution) {
        List<CandidateModel<D, M>> listed = candidates.candidates();
        List<Outcome<FittedCandidate<D, M>>> outcomes = new ArrayList<>(execution
                .stage(0, 0.3)
                .map("Fitting candidates", listed.size(), i -> enter(listed.get(i), candidates, settings, execution)));
        candidates
                .search(
                        Ranking.fitted(outcomes).stream()
                                .map(FittedCandidate::maximum)
                                .toList(),
                        execution.stage(0.3, 0.5))
                .ifPresent(found -> outcomes.add(enter(found, candidates, settings, execution)));
        var ranking = new Ranking<>(settings.criterion(), outcomes);
        var budget = new BootstrapBudget(settings.replicates(), settings.fit().seed());
        FittedCandidate<D, M> winner = ranking.winner();
        return new Selection<>(
                candidates,
                ranking,
                tests(candidates, Ranking.fitted(outcomes), budget, execution.stage(0.5, 0.75)),
                FitCheck.of(candidates, winner, budget, execution.stage(0.75, 0.9)),
                winner.bayesian()
                        .orElseGet(() -> FittedCandidate.describe(
                                winner.candidate(), candidates.data(), settings, execution.stage(0.9, 1))));
    }

    private static <D, M extends Model> Outcome<FittedCandidate<D, M>> enter(
            CandidateModel<D, M> candidate,
            CandidateModels<D, M> candidates,
            SelectionSettings settings,
            Execution execution) {
        return Outcome.of(
                candidate.name(), () -> FittedCandidate.of(candidate, candidates.data(), settings, execution.quiet()));
    }

    private static <D, M extends Model> List<RatioTest> tests(
            CandidateModels<D, M> candidates,
            List<FittedCandidate<D, M>> fitted,
            BootstrapBudget budget,
            Execution execution) {
        Map<String, FittedCandidate<D, M>> byName = new HashMap<>();
        fitted.forEach(entry -> byName.put(entry.name(), entry));
        List<Nesting> nestings = candidates.nestings();
        List<RatioTest> tests = new ArrayList<>();
        for (int i = 0; i < nestings.size(); i++) {
            FittedCandidate<D, M> reduced = byName.get(nestings.get(i).reduced());
            FittedCandidate<D, M> full = byName.get(nestings.get(i).full());
            if (reduced != null
                    && full != null
                    && full.maximum().summary().parameters()
                            > reduced.maximum().summary().parameters()) {
                Execution stage = execution.stage(i / (double) nestings.size(), (i + 1.0) / nestings.size());
                tests.add(RatioTest.of(candidates, nestings.get(i).kind(), reduced, full, budget.part(i), stage));
            }
        }
        return tests;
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
