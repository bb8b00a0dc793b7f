package org.unmask.task.select;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.unmask.inference.Criterion;
import org.unmask.inference.Model;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.CandidateFit;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.message.Text;
import org.unmask.result.Figure;
import org.unmask.result.Section;
import org.unmask.table.OutputTable;
import org.unmask.table.TableSpec;

/** Says in words which model one group's data support, and how firmly. */
record SelectionFindings<D, M extends Model>(Selection<D, M> selection, Ranking<D, M> ranking) {
    /** A candidate within this of the winner, on the scale of AIC, has about as much support. */
    private static final double CLOSE = 2;

    private static final double FAR = 10;

    Section section(String heading) {
        List<CandidateFit<M>> ranked =
                ranking.entries().stream().map(FittedCandidate::maximum).toList();
        List<OutputTable> tables = List.of(
                rankingTable(),
                new OutputTable(SelectorTables.TESTS.captioned("Tests of nested models"), selection.testRows()),
                new OutputTable(SelectorTables.GOODNESS_OF_FIT.captioned("Goodness of fit"), selection.check.rows()));
        List<Supplier<Figure>> figures = List.of(() -> selection.candidates.overlay(ranked));
        var own = new Section(heading, findings(), doubtsOfChoice(), selection.candidates.notes(), tables, figures);
        var last = new Section(heading, List.of(), warningsOfRanking(), List.of(), List.of(), List.of());
        Section fit = selection.best.section(heading);
        var ofWinner = new Section(heading, fit.findings(), warningsOfFit(), fit.notes(), fit.tables(), fit.figures());
        return own.followedBy(ofWinner).followedBy(last);
    }

    private List<String> warningsOfFit() {
        return selection.best.warnings().stream()
                .map(SelectionSettings::reworded)
                .toList();
    }

    private List<String> findings() {
        List<FittedCandidate<D, M>> entries = ranking.entries();
        FittedCandidate<D, M> winner = ranking.winner();
        List<String> findings = new ArrayList<>();
        if (entries.size() == 1) {
            findings.add("The only model that could be ranked is " + winner.name() + ".");
        } else {
            findings.add("The best of " + Text.count(entries.size(), "model") + " by "
                    + ranking.criterion().title() + " is " + winner.name() + ", with "
                    + Text.percent(ranking.weight(winner)) + " of the weight.");
        }
        selection.rejectedFirst.ifPresent(name -> findings.add(
                "The best of the basic models, " + name + ", did not fit the data, so further families were tried."));
        List<String> tied = ranking.tiedWith(winner);
        List<String> close = runnersUp(entry -> ranking.lag(entry) <= CLOSE && !tied.contains(entry.name()));
        if (!tied.isEmpty()) {
            findings.add(
                    "It is tied with " + Text.list(tied) + ": the difference is within the error of computing it.");
        }
        if (!close.isEmpty()) {
            findings.add("The data support " + Text.list(close) + " about as well.");
        } else if (entries.size() > 1 && tied.isEmpty() && ranking.lag(entries.get(1)) > FAR) {
            findings.add("No other candidate comes near it.");
        }
        ranking.setAside().forEach((name, reason) -> findings.add(notRanked(name, reason)));
        if (selection.check.isConclusive() && selection.check.rejections().isEmpty()) {
            findings.add("The data look like those that it would give: the goodness-of-fit check finds no fault.");
        }
        return findings;
    }

    private static String notRanked(String name, String reason) {
        return "The candidate " + name + " is not ranked. " + reason;
    }

    /** The names of those ranked after the winner that pass. */
    private List<String> runnersUp(Predicate<FittedCandidate<D, M>> which) {
        Stream<FittedCandidate<D, M>> others = ranking.entries().stream().skip(1);
        return others.filter(which).map(FittedCandidate::name).toList();
    }

    /** Those that should follow the winner into a forecast. */
    List<String> warningsOfWinner() {
        return Stream.concat(doubtsOfChoice().stream(), warningsOfFit().stream())
                .toList();
    }

    private List<String> doubtsOfChoice() {
        List<String> warnings = new ArrayList<>();
        String name = ranking.winner().name();
        for (FitCheck.Aspect aspect : selection.check.rejections()) {
            String pValue = Text.number(aspect.outcome().pValue());
            String complaint = aspect.misfit().complaint();
            warnings.add("The best model, %s, does not fit the data (p = %s): %s.".formatted(name, pValue, complaint));
        }
        for (RatioTest test : selection.tests) {
            if (test.full().equals(name) && test.outcome().pValue() > BootstrapBudget.LEVEL) {
                String pValue = Text.number(test.outcome().pValue());
                warnings.add("The lead of %s over the simpler %s may be chance (p = %s)."
                        .formatted(name, test.reduced(), pValue));
            }
        }
        return warnings;
    }

    private List<String> warningsOfRanking() {
        List<String> warnings = new ArrayList<>();
        Summary summary = ranking.winner().summary();
        RankingCriterion criterion = ranking.criterion();
        if (criterion != RankingCriterion.LPML && criterion.loss(summary) < summary.criterion(Criterion.AIC) - 1e-9) {
            warnings.add("With only " + Text.count(summary.systems(), "system") + ", " + criterion.title()
                    + " hardly penalises parameters. Choose aic as " + SelectionSettings.CRITERION + ".");
        }
        for (var outcome : ranking.unranked()) {
            if (!ranking.setAside().containsKey(outcome.group())) {
                warnings.add(notRanked(outcome.group(), ranking.reason(outcome)));
            }
        }
        List<String> unsettled = runnersUp(entry -> !entry.summary().converged());
        if (!unsettled.isEmpty()) {
            warnings.add("The fit of " + Text.list(unsettled) + " did not converge, so its rank may be too low.");
        }
        if (!selection.check.isConclusive()) {
            warnings.add("The fit of the best model was not checked in full, which takes simulation ("
                    + SelectionSettings.REPLICATES.option() + ") and at least "
                    + FitCheck.FEWEST_FAILURES + " failures at different ages. The best of bad models is still bad.");
        }
        return warnings;
    }

    private OutputTable rankingTable() {
        RankingCriterion criterion = ranking.criterion();
        var spec = TableSpec.of("Ranking")
                .integer("rank")
                .text("model")
                .integer("parameters")
                .number("log_likelihood", criterion.id(), "difference", "weight");
        return new OutputTable(spec, sink -> {
            int rank = 0;
            for (FittedCandidate<D, M> entry : ranking.entries()) {
                Summary summary = entry.summary();
                double value = criterion.value(summary);
                double lag = criterion.difference(ranking.lag(entry));
                double weight = Math.rint(1000 * ranking.weight(entry)) / 1000;
                sink.add(++rank, entry.name(), summary.parameters(), summary.logLikelihood(), value, lag, weight);
            }
        });
    }
}
