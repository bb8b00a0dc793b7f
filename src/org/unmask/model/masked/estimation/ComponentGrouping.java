package org.unmask.model.masked.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.life.Family;

/**
 * The parts that a model is fitted to, each made of one or more of the data's components.
 *
 * @param members each part's components
 */
record ComponentGrouping(List<List<Integer>> members) {
    private record Signature(BitSet candidateSets, Family family) {}

    /**
     * Leaves out the components that are never suspected, and joins those of one family that are only ever suspected
     * together: the likelihood stays the same when they change places.
     */
    static ComponentGrouping of(LifeData data, SeriesForm form) {
        BitSet[] suspected = new BitSet[data.components().size()];
        Arrays.setAll(suspected, j -> new BitSet());
        for (int set = 0; set < data.candidateSets().size(); set++) {
            for (int j : data.candidateSets().get(set)) {
                suspected[j].set(set);
            }
        }
        Map<Signature, List<Integer>> alike = new LinkedHashMap<>();
        for (int j = 0; j < suspected.length; j++) {
            if (!suspected[j].isEmpty()) {
                alike.computeIfAbsent(
                                new Signature(suspected[j], form.families().get(j)), key -> new ArrayList<>())
                        .add(j);
            }
        }
        return new ComponentGrouping(List.copyOf(alike.values()));
    }

    ComponentGrouping without(IntPredicate part) {
        return new ComponentGrouping(IntStream.range(0, members.size())
                .filter(part.negate())
                .mapToObj(members::get)
                .toList());
    }

    /** These parts, and the component as one more. */
    ComponentGrouping with(int component) {
        List<List<Integer>> more = new ArrayList<>(members);
        more.add(List.of(component));
        return new ComponentGrouping(more);
    }

    /** The part that holds a component, or -1. */
    int partOf(int component) {
        return IntStream.range(0, members.size())
                .filter(part -> members.get(part).contains(component))
                .findFirst()
                .orElse(-1);
    }

    /** The data in terms of parts. A part of several components is named like their candidate set. */
    LifeData apply(LifeData data) {
        List<String> names = members.stream()
                .map(part -> part.stream().map(data.components()::get).collect(Collectors.joining("|")))
                .toList();
        return data.regrouped(
                names,
                IntStream.range(0, data.components().size()).map(this::partOf).toArray());
    }

    SeriesForm apply(SeriesForm form) {
        return new SeriesForm(
                members.stream().map(part -> form.families().get(part.get(0))).toList(), form.commonShape());
    }
}
