package org.unmask.task.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.unmask.inference.Model;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.message.InputException;
import org.unmask.result.Outcome;
import org.unmask.setting.Require;
import org.unmask.table.Rows;

/** One group's candidates in order of the criterion, and after them those that have no rank. */
final class Ranking<D, M extends Model> {
    /** Losses this close are equal but for the optimiser's tolerance. */
    private static final double ROUNDING = 1e-6;

    /** A difference within this many of its Monte Carlo standard errors is a tie. */
    private static final double TIE = 2;

    private final RankingCriterion criterion;
    private final List<Outcome<FittedCandidate<D, M>>> outcomes;
    private final List<FittedCandidate<D, M>> ranked;

    /** Each outcome's name is its candidate's. Throws {@link InputException} if none can be ranked. */
    Ranking(RankingCriterion criterion, List<Outcome<FittedCandidate<D, M>>> outcomes) {
        this.criterion = criterion;
        this.outcomes = outcomes;
        this.ranked = fitted(outcomes).stream()
                .filter(entry -> Double.isFinite(loss(entry)))
                .sorted(Comparator.comparingDouble((FittedCandidate<D, M> entry) -> Math.rint(loss(entry) / ROUNDING))
                        .thenComparingInt(entry -> entry.summary().parameters()))
                .toList();
        if (ranked.isEmpty()) {
            throw fitted(outcomes).isEmpty()
                    ? outcomes.get(0).fault().orElseThrow()
                    : new InputException(undefined(), "Choose aic as " + SelectionSettings.CRITERION + ".");
        }
    }

    static <D, M extends Model> List<FittedCandidate<D, M>> fitted(List<Outcome<FittedCandidate<D, M>>> outcomes) {
        return outcomes.stream().flatMap(outcome -> outcome.value().stream()).toList();
    }

    private String undefined() {
        return "There are too few systems for " + criterion.title() + " to be defined.";
    }

    RankingCriterion criterion() {
        return criterion;
    }

    /** Best first. */
    List<FittedCandidate<D, M>> entries() {
        return ranked;
    }

    FittedCandidate<D, M> winner() {
        return ranked.get(0);
    }

    private double loss(FittedCandidate<D, M> entry) {
        return criterion.loss(entry.summary());
    }

    /** How far an entry lies behind the winner, on the scale of -2 log-likelihood. */
    double lag(FittedCandidate<D, M> entry) {
        return Math.max(0, loss(entry) - loss(winner()));
    }

    /** Akaike's weight: the entry's share of exp(-lag / 2). */
    double weight(FittedCandidate<D, M> entry) {
        return Math.exp(-lag(entry) / 2)
                / ranked.stream()
                        .mapToDouble(other -> Math.exp(-lag(other) / 2))
                        .sum();
    }

    List<String> tiedWith(FittedCandidate<D, M> entry) {
        return ranked.stream()
                .filter(other -> !other.name().equals(entry.name()))
                .filter(other -> {
                    double error = 2
                            * Math.hypot(
                                    entry.summary().mcError(), other.summary().mcError());
                    return Math.abs(loss(entry) - loss(other)) <= TIE * error + ROUNDING;
                })
                .map(FittedCandidate::name)
                .toList();
    }

    List<Outcome<FittedCandidate<D, M>>> unranked() {
        return outcomes.stream()
                .filter(outcome ->
                        outcome.value().filter(e -> Double.isFinite(loss(e))).isEmpty())
                .toList();
    }

    String reason(Outcome<FittedCandidate<D, M>> unranked) {
        return unranked.value().isPresent() ? undefined() : unranked.reason();
    }

    /** The group's rows of {@link SelectorTables#RANKING}. */
    Rows rows(String group) {
        List<Object[]> rows = new ArrayList<>();
        for (FittedCandidate<D, M> entry : ranked) {
            rows.add(row(
                    rows.size() + 1,
                    group,
                    cells(entry, String.join(" ", entry.doubts())),
                    Require.id(criterion),
                    criterion.difference(lag(entry)),
                    weight(entry),
                    String.join(", ", tiedWith(entry))));
        }
        for (Outcome<FittedCandidate<D, M>> outcome : unranked()) {
            Object[] cells = outcome.value()
                    .map(entry -> cells(entry, reason(outcome)))
                    .orElseGet(() -> Summary.cellsOfFailure(outcome.group(), reason(outcome)));
            rows.add(unrankedRow(group, cells, criterion));
        }
        return Rows.of(rows);
    }

    private static Object[] cells(FittedCandidate<?, ?> entry, String notes) {
        Object[] cells = entry.summary().cells(notes);
        cells[0] = entry.name();
        return cells;
    }

    static Object[] unrankedRow(String group, Object[] summary, RankingCriterion criterion) {
        return row(null, group, summary, Require.id(criterion), null, null, "");
    }

    private static Object[] row(Integer rank, String group, Object[] summary, Object... rest) {
        return Stream.of(new Object[] {rank, group}, summary, rest)
                .flatMap(Arrays::stream)
                .toArray();
    }
}
