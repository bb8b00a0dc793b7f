package org.unmask.model.equivalent;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.data.life.FailureRows;
import org.unmask.data.life.LifeData;
import org.unmask.data.life.LifeDataBuilder;
import org.unmask.data.life.Observation;
import org.unmask.model.equivalent.estimation.SystemDesign;

/**
 * One group of a life table of mixed systems: its data, and what ties them to the input.
 *
 * @param designs the systems that are built alike, and of whose components the same is known
 * @param failureRows for each design, the input rows that hold its failures
 * @param allRows the same with its survivors; empty if there are too many to list
 * @param notes what was assumed in reading
 */
public record MixedTable(
        List<String> components,
        List<SystemDesign> designs,
        List<FailureRows> failureRows,
        List<FailureRows> allRows,
        List<String> notes) {
    /**
     * The systems that are built alike, whatever is known of their components. Only so are they a fair sample of their
     * design, which a check, a figure or a simulation needs. Known states remain as shorter lists of candidates.
     */
    List<SystemDesign> pooled() {
        if (designs.stream().allMatch(design -> design.known().isEmpty())) {
            return designs;
        }
        Map<String, List<SystemDesign>> alike = designs.stream()
                .collect(Collectors.groupingBy(
                        design -> design.required() + Arrays.toString(design.members()),
                        TreeMap::new,
                        Collectors.toList()));
        return alike.values().stream().map(this::pool).toList();
    }

    private SystemDesign pool(List<SystemDesign> alike) {
        var builder = new LifeDataBuilder();
        int[] members = alike.get(0).members();
        for (SystemDesign design : alike) {
            LifeData data = design.data();
            boolean[][] suspected = design.suspected();
            for (int row = 0; row < data.size(); row++) {
                boolean[] canStop = suspected[data.candidateSet(row)];
                List<String> candidates = IntStream.range(0, members.length)
                        .filter(j -> canStop[j])
                        .mapToObj(j -> components.get(members[j]))
                        .toList();
                builder.add(new Observation(
                                data.status(row),
                                data.time(row),
                                data.lastOk(row),
                                data.entry(row),
                                data.count(row),
                                candidates)
                        .withCovariates(data.covariates().row(row)));
            }
        }
        return new SystemDesign(members, alike.get(0).required(), builder.build(components, components::indexOf));
    }

    /** The designs with the most systems first. */
    static List<SystemDesign> commonestFirst(List<SystemDesign> designs) {
        return designs.stream()
                .sorted(Comparator.comparingLong(design -> -design.data().systems()))
                .toList();
    }
}
