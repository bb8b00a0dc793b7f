package org.unmask.kind.select;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.numerics.WeightedSampler;

/**
 * The way in which a table's causes were masked. As the likelihood assumes, a candidate set has one probability q
 * whichever of its members failed. With N the failures that each component caused, q is the set's count over its
 * members' N, and EM finds the N for which the q of each cause add up to 1.
 */
final class MaskingPattern {
    private static final int EM_STEPS = 200;

    private final List<String> components;
    private final List<int[]> sets;
    private final int[][] holding;
    private final WeightedSampler[] byCause;

    MaskingPattern(LifeData data) {
        components = data.components();
        sets = data.candidateSets();
        double[] counts = new double[sets.size()];
        for (int row = 0; row < data.size(); row++) {
            counts[data.candidateSet(row)] += data.count(row);
        }
        holding = IntStream.range(0, components.size())
                .mapToObj(cause -> IntStream.range(0, sets.size())
                        .filter(set -> Arrays.binarySearch(sets.get(set), cause) >= 0)
                        .toArray())
                .toArray(int[][]::new);
        double[] chances = chances(counts);
        byCause = Arrays.stream(holding)
                .map(held -> new WeightedSampler(
                        Arrays.stream(held).mapToDouble(set -> chances[set]).toArray()))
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

    /** A cause that the table never suspects is named alone. */
    List<String> candidates(String cause, RandomGenerator random) {
        int place = components.indexOf(cause);
        if (byCause[place].isEmpty()) {
            return List.of(cause);
        }
        int[] set = sets.get(holding[place][byCause[place].draw(random)]);
        return Arrays.stream(set).mapToObj(components::get).toList();
    }
}
