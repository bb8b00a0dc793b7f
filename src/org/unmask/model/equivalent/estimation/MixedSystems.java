package org.unmask.model.equivalent.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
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

    /** Whether any system, or any single component, is known to have failed. */
    public boolean hasAnyFailure() {
        return failures() > 0
                || designs.stream().anyMatch(design -> !design.known().allowsWorking(0));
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
                    failures[rate] += suspected[set][j]
                                    || !design.isSeries() && !design.known().works(j)
                            ? bySet[set]
                            : 0;
                }
            }
        }
        return Arrays.stream(rateOf)
                .mapToDouble(rate -> failures[rate] / time[rate])
                .toArray();
    }

    /**
     * The sets of components that no record can tell apart: each holds those of several rates that could change places.
     *
     * @param isEstimated by component; a rate that is given tells itself from the others
     */
    List<List<Integer>> inseparableSets(IntPredicate isEstimated) {
        List<boolean[][]> suspected =
                designs.stream().map(SystemDesign::suspected).toList();
        Map<Map<List<Object>, Long>, List<Integer>> ratesByRole = new LinkedHashMap<>();
        for (int rate = 0; rate < rateCount(); rate++) {
            int[] sharing = componentsOf(rate);
            if (isEstimated.test(sharing[0])) {
                Map<List<Object>, Long> role = IntStream.of(sharing)
                        .mapToObj(j -> appearances(j, suspected))
                        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
                ratesByRole.computeIfAbsent(role, key -> new ArrayList<>()).add(rate);
            }
        }
        return ratesByRole.values().stream()
                .filter(rates -> rates.size() > 1)
                .map(rates -> IntStream.range(0, rateOf.length)
                        .filter(j -> rates.contains(rateOf[j]))
                        .boxed()
                        .toList())
                .toList();
    }

    /** Whether a component is in each design, and in those that hold it, its known state and its candidate sets. */
    private List<Object> appearances(int component, List<boolean[][]> suspected) {
        List<Object> appearances = new ArrayList<>();
        for (int d = 0; d < designs.size(); d++) {
            int member = Arrays.binarySearch(designs.get(d).members(), component);
            appearances.add(member >= 0);
            if (member >= 0) {
                appearances.add(designs.get(d).known().byMember().get(member));
                Arrays.stream(suspected.get(d)).forEach(set -> appearances.add(set[member]));
            }
        }
        return appearances;
    }
}
