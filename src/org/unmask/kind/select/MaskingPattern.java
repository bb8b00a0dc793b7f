package org.unmask.kind.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.numerics.WeightedSampler;
import org.unmask.system.Masking;

/**
 * The way in which a table's causes were masked. As the likelihood assumes, a candidate set has one probability q
 * whichever of its members failed. With N the failures that each component caused, q is the set's count over its
 * members' N, and EM finds the N for which the q of each cause add up to 1.
 */
final class MaskingPattern {
    private static final int EM_STEPS = 200;

    /** What was found out about one failure. */
    record Diagnosis(List<String> candidates, boolean isTornDown) {}

    private final List<String> components;
    private final List<int[]> sets;
    private final int[][] holding;
    private final WeightedSampler[] byCause;

    /** For each set, the share of its failures that were torn down. */
    private final double[] tornDown;

    MaskingPattern(LifeData data) {
        components = data.components();
        sets = new ArrayList<>(data.candidateSets());
        Map<int[], Integer> places = new TreeMap<>(Arrays::compare);
        IntStream.range(0, sets.size()).forEach(set -> places.put(sets.get(set), set));
        for (int[] listed : data.listedSets()) {
            if (places.putIfAbsent(listed, sets.size()) == null) {
                sets.add(listed);
            }
        }
        double[] counts = new double[sets.size()];
        tornDown = new double[sets.size()];
        for (int row = 0; row < data.size(); row++) {
            int set = data.isTornDown(row) ? places.get(data.listed(row)) : data.candidateSet(row);
            counts[set] += data.count(row);
            tornDown[set] += data.isTornDown(row) ? data.count(row) : 0;
        }
        Arrays.setAll(tornDown, set -> tornDown[set] / Math.max(1, counts[set]));
        holding = new int[components.size()][];
        Arrays.setAll(holding, cause -> {
            IntPredicate holds = set -> Arrays.binarySearch(sets.get(set), cause) >= 0;
            return IntStream.range(0, sets.size()).filter(holds).toArray();
        });
        double[] chances = chances(counts);
        byCause = Arrays.stream(holding)
                .map(held -> Arrays.stream(held).mapToDouble(set -> chances[set]))
                .map(weights -> new WeightedSampler(weights.toArray()))
                .toArray(WeightedSampler[]::new);
    }

    private double[] chances(double[] counts) {
        double[] caused = new double[components.size()];
        double[] chances = new double[counts.length];
        Arrays.fill(caused, 1);
        for (int step = 0; step < EM_STEPS; step++) {
            Arrays.setAll(chances, set -> counts[set] > 0 ? counts[set] / sum(caused, sets.get(set)) : 0);
            Arrays.setAll(caused, cause -> caused[cause] * sum(chances, holding[cause]));
        }
        return chances;
    }

    private static double sum(double[] values, int[] places) {
        double sum = 0;
        for (int place : places) {
            sum += values[place];
        }
        return sum;
    }

    /**
     * A cause that the table never suspects is named alone. Each set is torn down as often as it was in the table.
     *
     * @param masking the model's; without entries, the table's own pattern is followed
     */
    Diagnosis draw(String cause, Masking masking, RandomGenerator random) {
        int place = components.indexOf(cause);
        WeightedSampler sampler = masking.isEmpty()
                ? byCause[place]
                : new WeightedSampler(Arrays.stream(holding[place])
                        .mapToDouble(set -> masking.probability(cause, String.join("|", names(set))))
                        .toArray());
        if (sampler.isEmpty()) {
            return new Diagnosis(List.of(cause), false);
        }
        int set = holding[place][sampler.draw(random)];
        return new Diagnosis(names(set), tornDown[set] > 0 && random.nextDouble() < tornDown[set]);
    }

    private List<String> names(int set) {
        return Arrays.stream(sets.get(set)).mapToObj(components::get).toList();
    }
}
