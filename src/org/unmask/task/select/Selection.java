package org.unmask.task.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unmask.execution.Execution;
import org.unmask.kind.FittedModel;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateModels;
import org.unmask.kind.select.FittedCandidate;
import org.unmask.kind.select.Nesting;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.model.ModelKinds;
import org.unmask.table.Outcome;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/**
 * All that was found about one group.
 *
 * @param best the winner, as its own analysis fits it
 */
record Selection<D>(
        CandidateModels<D> lineup, Ranking<D> ranking, List<RatioTest> tests, FitCheck check, GroupFit best) {
    static <D> Selection<D> of(CandidateModels<D> lineup, SelectorSettings settings, Execution execution) {
        RankingCriterion criterion = settings.criterion();
        List<CandidateModel<D>> candidates = lineup.candidates();
        List<Outcome<FittedCandidate<D>>> outcomes = new ArrayList<>(execution
                .stage(0, 0.3)
                .map(
                        "Fitting candidates",
                        candidates.size(),
                        i -> enter(candidates.get(i), lineup, criterion, execution)));
        lineup.search(Ranking.fitted(outcomes), execution.stage(0.3, 0.5))
                .ifPresent(found -> outcomes.add(enter(found, lineup, criterion, execution)));
        var ranking = new Ranking<>(criterion, outcomes);
        var simulation = new BootstrapBudget(
                settings.replicates(), settings.candidates().fit().seed());
        FittedCandidate<D> winner = ranking.winner();
        return new Selection<>(
                lineup,
                ranking,
                tests(lineup, Ranking.fitted(outcomes), simulation, execution.stage(0.5, 0.75)),
                FitCheck.of(lineup, winner, simulation, execution.stage(0.75, 0.9)),
                winner.bayesian()
                        .orElseGet(() -> winner.candidate().full().apply(lineup.data(), execution.stage(0.9, 1))));
    }

    private static <D> Outcome<FittedCandidate<D>> enter(
            CandidateModel<D> candidate, CandidateModels<D> lineup, RankingCriterion criterion, Execution execution) {
        return Outcome.of(
                candidate.name(), () -> FittedCandidate.of(candidate, lineup.data(), criterion, execution.quiet()));
    }

    private static <D> List<RatioTest> tests(
            CandidateModels<D> lineup,
            List<FittedCandidate<D>> fitted,
            BootstrapBudget simulation,
            Execution execution) {
        Map<String, FittedCandidate<D>> byName = new HashMap<>();
        fitted.forEach(entry -> byName.put(entry.name(), entry));
        List<Nesting> nestings = lineup.nestings();
        List<RatioTest> tests = new ArrayList<>();
        for (int i = 0; i < nestings.size(); i++) {
            FittedCandidate<D> reduced = byName.get(nestings.get(i).reduced());
            FittedCandidate<D> full = byName.get(nestings.get(i).full());
            if (reduced != null
                    && full != null
                    && full.peak().summary().parameters()
                            > reduced.peak().summary().parameters()) {
                Execution stage = execution.stage(i / (double) nestings.size(), (i + 1.0) / nestings.size());
                tests.add(RatioTest.of(lineup, nestings.get(i).kind(), reduced, full, simulation.part(i), stage));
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

    /** The winner, with the warnings that should follow it into a forecast. */
    FittedModel<?> model(String group) {
        FittedModel<?> fitted = best.model(group);
        return ModelKinds.fitted(
                group,
                ranking.winner().name(),
                fitted.method(),
                fitted.estimate(),
                fitted.draws(),
                fitted.oldestAge(),
                new SelectionFindings<>(this).warningsOfWinner());
    }
}
