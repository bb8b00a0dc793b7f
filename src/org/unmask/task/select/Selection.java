package org.unmask.task.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.unmask.execution.Execution;
import org.unmask.inference.Model;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.GroupFit;
import org.unmask.kind.select.CandidateFit;
import org.unmask.kind.select.CandidateModel;
import org.unmask.kind.select.CandidateModels;
import org.unmask.result.Outcome;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** All that was found about one group: the ranking, the tests of nested pairs, and the winner with its check. */
final class Selection<D, M extends Model> {
    final CandidateModels<D, M> candidates;
    final Ranking<D, M> ranking;
    final List<RatioTest> tests;
    final FitCheck check;

    /** The winner, as its own node fits it. */
    final GroupFit<M> best;

    /** The winner among the first candidates, if it failed its check and so brought in further ones. */
    final Optional<String> rejectedFirst;

    /** Some candidates, fitted and ranked, and the check of their winner. */
    private record Round<D, M extends Model>(
            CandidateModels<D, M> candidates, Ranking<D, M> ranking, NestedTests<D, M> tests, FitCheck check) {}

    /** The further candidates, which include the first, are tried only if the winner of those fails its check. */
    Selection(
            CandidateModels<D, M> first,
            Supplier<Optional<CandidateModels<D, M>>> further,
            SelectionSettings settings,
            Execution execution) {
        var budget = new BootstrapBudget(settings.replicates(), settings.fit().seed());
        Round<D, M> opening = round(first, Optional.empty(), settings, budget, execution.stage(0, 0.5));
        Optional<CandidateModels<D, M>> more = opening.check.rejections().isEmpty() ? Optional.empty() : further.get();
        Round<D, M> last = more.map(
                        all -> round(all, Optional.of(opening), settings, budget, execution.stage(0.5, 0.7)))
                .orElse(opening);
        rejectedFirst = more.map(all -> opening.ranking.winner().name());
        candidates = last.candidates;
        ranking = last.ranking;
        check = last.check;
        tests = last.tests.all(Ranking.fitted(ranking.outcomes()), execution.stage(0.7, 0.9));
        FittedCandidate<D, M> winner = ranking.winner();
        best = winner.bayesian()
                .orElseGet(() -> FittedCandidate.describe(
                        winner.candidate(), first.data(), settings, !check.isConclusive(), execution.stage(0.9, 1)));
    }

    /** Nothing that an earlier round has fitted or checked is done again. */
    private static <D, M extends Model> Round<D, M> round(
            CandidateModels<D, M> candidates,
            Optional<Round<D, M>> earlier,
            SelectionSettings settings,
            BootstrapBudget budget,
            Execution execution) {
        var outcomes =
                new ArrayList<>(earlier.map(round -> round.ranking.outcomes()).orElse(List.of()));
        Predicate<CandidateModel<D, M>> isNew = candidate ->
                outcomes.stream().noneMatch(outcome -> outcome.group().equals(candidate.name()));
        Function<CandidateModel<D, M>, Outcome<FittedCandidate<D, M>>> fit = candidate -> Outcome.of(
                candidate.name(), () -> FittedCandidate.of(candidate, candidates.data(), settings, execution.quiet()));
        List<CandidateModel<D, M>> listed =
                candidates.candidates().stream().filter(isNew).toList();
        outcomes.addAll(
                execution.stage(0, 0.45).map("Fitting candidates", listed.size(), i -> fit.apply(listed.get(i))));
        var tests = new NestedTests<>(candidates, budget);
        Map<String, String> chance =
                tests.chanceLeads(Ranking.fitted(outcomes), settings.criterion(), execution.quiet());
        List<CandidateFit<M>> maxima = Ranking.fitted(outcomes).stream()
                .filter(entry -> !chance.containsKey(entry.name()))
                .map(FittedCandidate::maximum)
                .toList();
        candidates
                .search(maxima, execution.stage(0.45, 0.75))
                .filter(isNew)
                .map(fit)
                .ifPresent(outcomes::add);
        Ranking<D, M> ranking = Ranking.of(settings.criterion(), outcomes, chance);
        FitCheck check = earlier.map(Round::check)
                .filter(done -> done.model().equals(ranking.winner().name()))
                .orElseGet(() -> FitCheck.of(candidates, ranking.winner(), budget, execution.stage(0.75, 1)));
        return new Round<>(candidates, ranking, tests, check);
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
