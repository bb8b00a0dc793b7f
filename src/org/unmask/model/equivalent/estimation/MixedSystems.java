package org.unmask.model.equivalent.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    /** Tan's starting values: each component that may have failed did, and each worked for as long as its system. */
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
            for (int set = 0; set < bySet.length; set++) {
                boolean[] suspected = design.suspected(set);
                for (int j = 0; j < suspected.length; j++) {
                    failures[rateOf[design.members()[j]]] += suspected[j] || !design.isSeries() ? bySet[set] : 0;
                }
            }
            for (int member : design.members()) {
                time[rateOf[member]] += observed;
            }
        }
        return IntStream.range(0, time.length)
                .mapToDouble(rate -> failures[rate] / time[rate])
                .toArray();
    }

    /** The sets of components that no record can tell apart. Components that share a rate are left out. */
    public List<List<Integer>> inseparableSets() {
        List<List<Integer>> sets = new ArrayList<>();
        for (int j = 0; j < components.size(); j++) {
            int component = j;
            if (Arrays.stream(rateOf).filter(rate -> rate == rateOf[component]).count() == 1) {
                sets.stream()
                        .filter(set -> alike(set.get(0), component))
                        .findFirst()
                        .ifPresentOrElse(
                                set -> set.add(component), () -> sets.add(new ArrayList<>(List.of(component))));
            }
        }
        return sets.stream().filter(set -> set.size() > 1).toList();
    }

    private boolean alike(int a, int b) {
        return designs.stream()
                .allMatch(design -> design.holds(a) == design.holds(b)
                        && (!design.holds(a)
                                || design.data().candidateSets().stream()
                                        .allMatch(set ->
                                                Arrays.binarySearch(set, a) >= 0 == Arrays.binarySearch(set, b) >= 0)));
    }
}
