package org.unmask.task.select;

import static org.unmask.table.Column.integer;
import static org.unmask.table.Column.number;
import static org.unmask.table.Column.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.inference.Criterion;
import org.unmask.inference.Model;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.CandidateFit;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.message.Text;
import org.unmask.result.Section;
import org.unmask.setting.Require;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;

/** Says in words which model one group's data support, and how firmly. */
record SelectionFindings<D, M extends Model>(Selection<D, M> selection) {
    /** A candidate within this of the winner, on the scale of AIC, has about as much support. */
    private static final double CLOSE = 2;

    private static final double FAR = 10;

    Section section(String heading, List<String> remarks) {
        List<CandidateFit<M>> ranked = selection.ranking.entries().stream()
                .map(FittedCandidate::maximum)
                .toList();
        List<OutputTable> tables = List.of(
                rankingTable(),
                new OutputTable(SelectorTables.TESTS.captioned("Tests of nested models"), selection.testRows()),
                new OutputTable(SelectorTables.GOODNESS_OF_FIT.captioned("Goodness of fit"), selection.check.rows()));
        var own = new Section(
                heading,
                findings(),
                doubtsOfChoice(),
                selection.candidates.notes(),
                tables,
                List.of(() -> selection.candidates.overlay(ranked)));
        var last = new Section(heading, List.of(), warningsOfRanking(), remarks, List.of(), List.of());
        return own.followedBy(selection.best.section(heading)).followedBy(last);
    }

    private List<String> findings() {
        List<FittedCandidate<D, M>> entries = selection.ranking.entries();
        FittedCandidate<D, M> winner = selection.ranking.winner();
        List<String> findings = new ArrayList<>();
        findings.add(
                entries.size() == 1
                        ? "The only model that could be ranked is " + winner.name() + "."
                        : "The best of %s by %s is %s, with %s of the weight."
                                .formatted(
                                        Text.count(entries.size(), "model"),
                                        selection.ranking.criterion().title(),
                                        winner.name(),
                                        Text.percent(selection.ranking.weight(winner))));
        List<String> tied = selection.ranking.tiedWith(winner);
        List<String> close = entries.stream()
                .skip(1)
                .filter(entry -> selection.ranking.lag(entry) <= CLOSE && !tied.contains(entry.name()))
                .map(FittedCandidate::name)
                .toList();
        if (!tied.isEmpty()) {
            findings.add(
                    "It is tied with " + Text.list(tied) + ": the difference is within the error of computing it.");
        }
        if (!close.isEmpty()) {
            findings.add("The data support " + Text.list(close) + " about as well.");
        } else if (entries.size() > 1 && tied.isEmpty() && selection.ranking.lag(entries.get(1)) > FAR) {
            findings.add("No other candidate comes near it.");
        }
        if (selection.check.isConclusive() && selection.check.rejections().isEmpty()) {
            findings.add("The data look like those that it would give: the goodness-of-fit check finds no fault.");
        }
        return findings;
    }

    /** Those that should follow the winner into a forecast. */
    List<String> warningsOfWinner() {
        return Stream.concat(doubtsOfChoice().stream(), selection.best.warnings().stream())
                .toList();
    }

    private List<String> doubtsOfChoice() {
        List<String> warnings = new ArrayList<>();
        String name = selection.ranking.winner().name();
        for (FitCheck.Aspect aspect : selection.check.rejections()) {
            warnings.add("The best model, %s, does not fit the data (p = %s): %s."
                    .formatted(
                            name,
                            Text.number(aspect.outcome().pValue()),
                            aspect.misfit().complaint()));
        }
        for (RatioTest test : selection.tests) {
            if (test.full().equals(name) && test.outcome().pValue() > BootstrapBudget.LEVEL) {
                warnings.add("The lead of %s over the simpler %s may be chance (p = %s)."
                        .formatted(
                                name, test.reduced(), Text.number(test.outcome().pValue())));
            }
        }
        return warnings;
    }

    private List<String> warningsOfRanking() {
        List<String> warnings = new ArrayList<>();
        Summary summary = selection.ranking.winner().summary();
        RankingCriterion criterion = selection.ranking.criterion();
        if (criterion != RankingCriterion.LPML && criterion.loss(summary) < summary.criterion(Criterion.AIC) - 1e-9) {
            warnings.add("With only %s, %s hardly penalises parameters. Choose aic as %s."
                    .formatted(
                            Text.count(summary.systems(), "system"), criterion.title(), SelectionSettings.CRITERION));
        }
        selection.ranking.unranked().stream()
                .map(outcome ->
                        "The candidate " + outcome.group() + " is not ranked. " + selection.ranking.reason(outcome))
                .forEach(warnings::add);
        List<String> unsettled = selection.ranking.entries().stream()
                .skip(1)
                .filter(entry -> !entry.summary().converged())
                .map(FittedCandidate::name)
                .toList();
        if (!unsettled.isEmpty()) {
            warnings.add("The fit of " + Text.list(unsettled) + " did not converge, so its rank may be too low.");
        }
        if (!selection.check.isConclusive()) {
            warnings.add("The fit of the best model was not checked, which takes simulation ("
                    + SelectionSettings.REPLICATES.option() + ") and at least "
                    + FitCheck.FEWEST_FAILURES
                    + " failures at different ages. The best of bad models is still bad.");
        }
        return warnings;
    }

    private OutputTable rankingTable() {
        RankingCriterion criterion = selection.ranking.criterion();
        var spec = TableSpec.of(
                "Ranking",
                integer("rank"),
                text("model"),
                integer("parameters"),
                number("log_likelihood"),
                number(Require.id(criterion)),
                number("difference"),
                number("weight"));
        return new OutputTable(spec, sink -> {
            int rank = 0;
            for (FittedCandidate<D, M> entry : selection.ranking.entries()) {
                Summary summary = entry.summary();
                sink.add(
                        ++rank,
                        entry.name(),
                        summary.parameters(),
                        summary.logLikelihood(),
                        criterion == RankingCriterion.LPML ? summary.lpml() : criterion.loss(summary),
                        criterion.difference(selection.ranking.lag(entry)),
                        Math.rint(1000 * selection.ranking.weight(entry)) / 1000);
            }
        });
    }
}
