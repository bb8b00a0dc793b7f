package org.unmask.model.masked.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeStatus;
import org.unmask.execution.Execution;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Expansion;
import org.unmask.system.Hazards;

/**
 * Weighted life data of units that are all alike, in rescaled time. A point contributes {@code -weight H} at
 * its age and, if it has candidates, {@code weight log(sum of their hazards)}. A late entry is a point of negative
 * weight.
 */
final class LikelihoodTerms implements SeriesTerms {
    private static final int WORK_PER_SPAN = 20;

    /** Failures between two ages. Those with the same ages are neighbours. */
    record Span(double from, double to, double weight, Suspects suspects) {}

    final Suspects[] suspects;
    private final SeriesCoordinates coordinates;
    private final List<Span> spans = new ArrayList<>();
    final double[] ages;
    final double[] logAges;
    final double[] weights;
    final int[] sets;
    int points;

    /** The total weight of the failures at known ages. */
    private double exactFailures;

    /** The data with a weight in place of each row's count. */
    LikelihoodTerms(LifeData data, double[] rowWeights, SeriesCoordinates coordinates) {
        this.coordinates = coordinates;
        double unit = coordinates.unit();
        List<Suspects> distinct = new ArrayList<>();
        IntUnaryOperator setOf = numbering(data, distinct);
        suspects = distinct.toArray(Suspects[]::new);
        int[] rows = bySet(rowWeights, setOf);
        int entries = 0;
        for (int row : rows) {
            entries += data.entry(row) > 0 ? 1 : 0;
        }
        ages = new double[rows.length + entries];
        weights = new double[ages.length];
        sets = new int[ages.length];
        for (int row : rows) {
            if (data.status(row) != LifeStatus.FAILED_BEFORE
                    && (data.time(row) > 0 || data.status(row).isFailure())) {
                addPoint(data.time(row) / unit, rowWeights[row], setOf.applyAsInt(row));
                exactFailures += data.status(row).isFailure() ? rowWeights[row] : 0;
            }
        }
        for (int row = 0; row < rowWeights.length; row++) {
            if (data.entry(row) > 0 && rowWeights[row] != 0) {
                addPoint(data.entry(row) / unit, -rowWeights[row], LifeData.NO_CANDIDATES);
            }
            if (data.lastOk(row) < data.time(row) && rowWeights[row] != 0) {
                spans.add(new Span(
                        data.lastOk(row) / unit,
                        data.time(row) / unit,
                        rowWeights[row],
                        suspects[setOf.applyAsInt(row)]));
            }
        }
        logAges = new double[points];
        Arrays.setAll(logAges, i -> Math.log(ages[i]));
    }

    /** Lists the distinct suspects, and returns the place of each row's. A survivor's is {@code NO_CANDIDATES}. */
    private IntUnaryOperator numbering(LifeData data, List<Suspects> distinct) {
        if (coordinates.masking().isEmpty()) {
            data.candidateSets().forEach(set -> distinct.add(new Suspects(set, Suspects.NO_CHANCES)));
            return data::candidateSet;
        }
        distinct.add(Suspects.NONE);
        ListedSets listed = coordinates.form().listedSets().orElseThrow();
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        int[] places = new int[data.size()];
        IntStream.range(0, places.length)
                .filter(row -> data.status(row).isFailure())
                .forEach(row -> places[row] =
                        numbers.computeIfAbsent(List.of(data.candidateSet(row), listed.placeOf(data, row)), key -> {
                            distinct.add(Suspects.of(data, row, coordinates));
                            return distinct.size() - 1;
                        }));
        return row -> places[row];
    }

    /** The rows that have weight. They are ordered by candidate set, which helps the processor's branch prediction. */
    private int[] bySet(double[] rowWeights, IntUnaryOperator setOf) {
        int[] starts = new int[suspects.length + 1];
        for (int row = 0; row < rowWeights.length; row++) {
            starts[setOf.applyAsInt(row) + 1] += rowWeights[row] == 0 ? 0 : 1;
        }
        for (int set = 1; set < starts.length; set++) {
            starts[set] += starts[set - 1];
        }
        int[] rows = new int[starts[starts.length - 1]];
        for (int row = 0; row < rowWeights.length; row++) {
            if (rowWeights[row] != 0) {
                rows[starts[setOf.applyAsInt(row)]++] = row;
            }
        }
        return rows;
    }

    private void addPoint(double age, double weight, int set) {
        if (points == 0 || ages[points - 1] != age || sets[points - 1] != set) {
            ages[points] = age;
            sets[points++] = set;
        }
        weights[points - 1] += weight;
    }

    @Override
    public Expansion evaluate(double[] slots, boolean withHessian, Execution execution) {
        Optional<double[]> chances = coordinates.masking().chances(slots, coordinates.firstMaskingSlot());
        if (chances.isEmpty()) {
            return Expansion.impossible(slots.length);
        }
        Lifetime[] lives = coordinates.livesInSlots(slots);
        int slices = SeriesTerms.slices((points + (long) WORK_PER_SPAN * spans.size()) * lives.length);
        IntFunction<LikelihoodSum> ofSlice =
                slice -> addSlice(lives, slice, slices, new LikelihoodSum(lives, chances.get(), withHessian));
        List<LikelihoodSum> sums = slices == 1 ? List.of(ofSlice.apply(0)) : execution.map(slices, ofSlice);
        LikelihoodSum sum = sums.get(0);
        sums.subList(1, slices).forEach(sum::add);
        sum.value -= exactFailures * Math.log(coordinates.unit());
        return coordinates.masking().carryBack(sum.finish(), coordinates.firstMaskingSlot());
    }

    private LikelihoodSum addSlice(Lifetime[] lives, int slice, int slices, LikelihoodSum sum) {
        int from = SeriesTerms.boundary(points, slice, slices);
        int to = SeriesTerms.boundary(points, slice + 1, slices);
        boolean allWeibull = Collections.frequency(coordinates.form().families(), Families.WEIBULL) == lives.length;
        if (allWeibull && coordinates.masking().isEmpty()) {
            new WeibullPoints(lives, this, sum).add(from, to);
        } else {
            var hazards = new Hazards(lives);
            for (int i = from; i < to; i++) {
                hazards.moveTo(lives, ages[i], logAges[i]);
                sum.addPoint(weights[i], hazards, suspects[sets[i]]);
            }
        }
        if (!spans.isEmpty()) {
            int first = SeriesTerms.boundary(spans.size(), slice, slices);
            spans.subList(first, SeriesTerms.boundary(spans.size(), slice + 1, slices))
                    .forEach(new SpanTerms(lives, sum)::add);
        }
        return sum;
    }
}
