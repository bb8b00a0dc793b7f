package org.unmask.analysis.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.unmask.analysis.fit.FitTables;
import org.unmask.analysis.fit.GroupFit;
import org.unmask.analysis.fit.Outcome;
import org.unmask.analysis.table.Rows;
import org.unmask.analysis.table.TableSpec;
import org.unmask.core.Execution;
import org.unmask.core.model.FittedModel;

/**
 * All that was found about one group.
 *
 * @param best the winner, as its own analysis fits it
 */
record Selection<D>(Lineup<D> lineup, Ranking<D> ranking, List<RatioTest> tests, FitCheck check, GroupFit best) {
    static <D> Selection<D> of(Lineup<D> lineup, SelectorSettings settings, Execution execution) {
        Measure criterion = settings.criterion();
        List<Candidate<D>> candidates = lineup.candidates();
        List<Outcome<Entry<D>>> outcomes = new ArrayList<>(execution
                .stage(0, 0.3)
                .map(
                        "Fitting candidates",
                        candidates.size(),
                        i -> enter(candidates.get(i), lineup, criterion, execution)));
        lineup.search(Ranking.fitted(outcomes), execution.stage(0.3, 0.5))
                .ifPresent(found -> outcomes.add(enter(found, lineup, criterion, execution)));
        var ranking = new Ranking<>(criterion, outcomes);
        var simulation = new Simulation(
                settings.replicates(), settings.candidates().fit().seed());
        Entry<D> winner = ranking.winner();
        return new Selection<>(
                lineup,
                ranking,
                tests(lineup, Ranking.fitted(outcomes), simulation, execution.stage(0.5, 0.75)),
                FitCheck.of(lineup, winner, simulation, execution.stage(0.75, 0.9)),
                winner.bayesian()
                        .orElseGet(() -> winner.candidate().full().apply(lineup.data(), execution.stage(0.9, 1))));
    }

    private static <D> Outcome<Entry<D>> enter(
            Candidate<D> candidate, Lineup<D> lineup, Measure criterion, Execution execution) {
        return Outcome.of(candidate.name(), () -> Entry.of(candidate, lineup.data(), criterion, execution.quiet()));
    }

    private static <D> List<RatioTest> tests(
            Lineup<D> lineup, List<Entry<D>> fitted, Simulation simulation, Execution execution) {
        Map<String, Entry<D>> byName = new HashMap<>();
        fitted.forEach(entry -> byName.put(entry.name(), entry));
        List<Nesting> nestings = lineup.nestings();
        List<RatioTest> tests = new ArrayList<>();
        for (int i = 0; i < nestings.size(); i++) {
            Entry<D> reduced = byName.get(nestings.get(i).reduced());
            Entry<D> full = byName.get(nestings.get(i).full());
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
    FittedModel model(String group) {
        FittedModel fitted = best.model(group);
        return new FittedModel(
                group,
                ranking.winner().name(),
                fitted.method(),
                fitted.estimate(),
                fitted.draws(),
                fitted.oldestAge(),
                new Verdict<>(this).warningsOfWinner());
    }
}
