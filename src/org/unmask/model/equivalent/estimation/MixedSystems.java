package org.unmask.model.equivalent.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;

/**
 * The records of systems of several designs, built from one set of components.
 *
 * @param rateOf for each component the number of its rate, from 0 without gaps; components may share one
 * @param required how many of all components must work in the system that the fitted model stands for
 */
public record MixedSystems(List<String> components, List<SystemDesign> designs, int[] rateOf, int required) {
    public int rateCount() {
        return Arrays.stream(rateOf).max().orElseThrow() + 1;
    }

    /** The components that have the rate with this number. */
    int[] componentsOf(int rate) {
        return IntStream.range(0, rateOf.length).filter(j -> rateOf[j] == rate).toArray();
    }

    public long systems() {
        return designs.stream().mapToLong(design -> design.data().systems()).sum();
    }

    /** How many systems hold a component. */
    public long systems(int component) {
        return designs.stream()
                .filter(design -> design.holds(component))
                .mapToLong(design -> design.data().systems())
                .sum();
    }

    public long failures() {
        return designs.stream().mapToLong(design -> design.data().failures()).sum();
    }

    public double oldestAge() {
        return designs.stream()
                .mapToDouble(design -> design.data().oldestAge())
                .max()
                .orElseThrow();
    }

    /** Tan's starting rate for each component: all that may have failed did, and worked for as long as their system. */
    double[] startingRates() {
        double[] failures = new double[rateCount()];
        double[] time = new double[failures.length];
        for (SystemDesign design : designs) {
            LifeData data = design.data();
            double[] bySet = new double[data.candidateSets().size()];
            double observed = 0;
            for (int row = 0; row < data.size(); row++) {
                bySet[data.candidateSet(row)] += data.count(row);
                observed += data.count(row) * (data.time(row) - (design.isSeries() ? data.entry(row) : 0));
            }
            boolean[][] suspected = design.suspected();
            for (int j = 0; j < design.members().length; j++) {
                int rate = rateOf[design.members()[j]];
                time[rate] += observed;
                for (int set = 0; set < bySet.length; set++) {
                    failures[rate] += suspected[set][j] || !design.isSeries() ? bySet[set] : 0;
                }
            }
        }
        return Arrays.stream(rateOf)
                .mapToDouble(rate -> failures[rate] / time[rate])
                .toArray();
    }

    /** The sets of components that no record can tell apart. Components that share a rate are left out. */
    public List<List<Integer>> inseparableSets() {
        Map<List<Boolean>, List<Integer>> sets = new LinkedHashMap<>();
        for (int j = 0; j < components.size(); j++) {
            if (componentsOf(rateOf[j]).length == 1) {
                sets.computeIfAbsent(appearances(j), key -> new ArrayList<>()).add(j);
            }
        }
        return sets.values().stream().filter(set -> set.size() > 1).toList();
    }

    /** Whether a component is in each design, and in each candidate set of the designs that hold it. */
    private List<Boolean> appearances(int component) {
        List<Boolean> appearances = new ArrayList<>();
        for (SystemDesign design : designs) {
            boolean held = design.holds(component);
            appearances.add(held);
            List<int[]> sets = design.data().candidateSets();
            sets.forEach(set -> appearances.add(held && Arrays.binarySearch(set, component) >= 0));
        }
        return appearances;
    }
}
