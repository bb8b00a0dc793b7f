package org.unmask.task.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.unmask.inference.Model;
import org.unmask.kind.fit.Summary;
import org.unmask.kind.select.RankingCriterion;
import org.unmask.message.InputException;
import org.unmask.result.Outcome;
import org.unmask.table.Rows;

/**
 * One group's candidates. The entries are those that have a rank, best first by the criterion.
 *
 * @param setAside why some that the criterion would rank are not, by name
 */
record Ranking<D, M extends Model>(
        RankingCriterion criterion,
        List<Outcome<FittedCandidate<D, M>>> outcomes,
        List<FittedCandidate<D, M>> entries,
        Map<String, String> setAside) {
    /** Losses this close are equal but for the optimiser's tolerance. */
    private static final double ROUNDING = 1e-6;

    /** A difference within this many of its Monte Carlo standard errors is a tie. */
    private static final double TIE = 2;

    /** Each outcome's name is its candidate's. Throws {@link InputException} if none can be ranked. */
    static <D, M extends Model> Ranking<D, M> of(
            RankingCriterion criterion, List<Outcome<FittedCandidate<D, M>>> outcomes, Map<String, String> setAside) {
        ToDoubleFunction<FittedCandidate<D, M>> rounded =
                entry -> Math.rint(criterion.loss(entry.summary()) / ROUNDING);
        List<FittedCandidate<D, M>> entries = fitted(outcomes).stream()
                .filter(entry ->
                        Double.isFinite(criterion.loss(entry.summary())) && !setAside.containsKey(entry.name()))
                .sorted(Comparator.comparingDouble(rounded)
                        .thenComparingInt(entry -> entry.summary().parameters()))
                .toList();
        if (entries.isEmpty()) {
            throw fitted(outcomes).isEmpty()
                    ? outcomes.get(0).fault().orElseThrow()
                    : new InputException(undefined(criterion), "Choose aic as " + SelectionSettings.CRITERION + ".");
        }
        return new Ranking<>(criterion, outcomes, entries, setAside);
    }

    static <D, M extends Model> List<FittedCandidate<D, M>> fitted(List<Outcome<FittedCandidate<D, M>>> outcomes) {
        return outcomes.stream().flatMap(outcome -> outcome.value().stream()).toList();
    }

    private static String undefined(RankingCriterion criterion) {
        return "There are too few systems for " + criterion.title() + " to be defined.";
    }

    FittedCandidate<D, M> winner() {
        return entries.get(0);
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
        DoubleStream all = entries.stream().mapToDouble(other -> Math.exp(-lag(other) / 2));
        return Math.exp(-lag(entry) / 2) / all.sum();
    }

    List<String> tiedWith(FittedCandidate<D, M> entry) {
        return entries.stream()
                .filter(other -> !other.name().equals(entry.name()) && areTied(entry, other))
                .map(FittedCandidate::name)
                .toList();
    }

    private boolean areTied(FittedCandidate<D, M> one, FittedCandidate<D, M> other) {
        double error = 2 * Math.hypot(one.summary().mcError(), other.summary().mcError());
        return Math.abs(loss(one) - loss(other)) <= TIE * error + ROUNDING;
    }

    List<Outcome<FittedCandidate<D, M>>> unranked() {
        return outcomes.stream()
                .filter(outcome -> outcome.value().filter(entries::contains).isEmpty())
                .toList();
    }

    String reason(Outcome<FittedCandidate<D, M>> unranked) {
        return unranked.value().isPresent()
                ? setAside.getOrDefault(unranked.group(), undefined(criterion))
                : unranked.reason();
    }

    /** The group's rows of {@link SelectorTables#RANKING}. */
    Rows rows(String group) {
        List<Object[]> rows = new ArrayList<>();
        for (FittedCandidate<D, M> entry : entries) {
            Object[] cells = entry.summary().named(entry.name()).cells(String.join(" ", entry.doubts()));
            double difference = criterion.difference(lag(entry));
            String tied = String.join(", ", tiedWith(entry));
            rows.add(row(rows.size() + 1, group, cells, criterion.id(), difference, weight(entry), tied));
        }
        for (Outcome<FittedCandidate<D, M>> outcome : unranked()) {
            Object[] cells = outcome.value()
                    .map(entry -> entry.summary().named(entry.name()).cells(reason(outcome)))
                    .orElseGet(() -> Summary.cellsOfFailure(outcome.group(), reason(outcome)));
            rows.add(unrankedRow(group, cells, criterion));
        }
        return Rows.of(rows);
    }

    static Object[] unrankedRow(String group, Object[] summary, RankingCriterion criterion) {
        return row(null, group, summary, criterion.id(), null, null, "");
    }

    private static Object[] row(Integer rank, String group, Object[] summary, Object... rest) {
        Object[] first = {rank, group};
        return Stream.of(first, summary, rest).flatMap(Arrays::stream).toArray();
    }
}
