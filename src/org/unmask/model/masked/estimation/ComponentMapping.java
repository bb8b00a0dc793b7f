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
import java.util.stream.Stream;
import org.unmask.data.life.LifeData;
import org.unmask.life.Family;

/**
 * Which of the data's components each fitted component stands for.
 *
 * @param members for each fitted component, the indices of one or more of the original ones
 */
record ComponentMapping(LifeData original, SeriesForm originalForm, List<List<Integer>> members) {
    private record Signature(BitSet candidateSets, Family family) {}

    /**
     * Leaves out the components that are never suspected, and joins those of one family that are only ever suspected
     * together: the likelihood stays the same when they are swapped.
     */
    static ComponentMapping of(LifeData data, SeriesForm form) {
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
                var signature = new Signature(suspected[j], form.families().get(j));
                alike.computeIfAbsent(signature, key -> new ArrayList<>()).add(j);
            }
        }
        return new ComponentMapping(data, form, List.copyOf(alike.values()));
    }

    ComponentMapping without(IntPredicate fitted) {
        IntStream kept = IntStream.range(0, members.size()).filter(fitted.negate());
        return new ComponentMapping(
                original, originalForm, kept.mapToObj(members::get).toList());
    }

    /** These fitted components, and after them one of the original ones. */
    ComponentMapping with(int component) {
        List<List<Integer>> more = new ArrayList<>(members);
        more.add(List.of(component));
        return new ComponentMapping(original, originalForm, more);
    }

    /** The index of the fitted component that stands for an original one, or -1. */
    int fittedIndex(int component) {
        IntPredicate standsFor = fitted -> members.get(fitted).contains(component);
        return IntStream.range(0, members.size()).filter(standsFor).findFirst().orElse(-1);
    }

    /** The same rows in terms of the fitted components. One that joins several is named like their candidate set. */
    LifeData data() {
        List<String> names = members.stream()
                .map(joined -> joined.stream().map(original.components()::get).collect(Collectors.joining("|")))
                .toList();
        IntStream components = IntStream.range(0, original.components().size());
        return original.regrouped(names, components.map(this::fittedIndex).toArray());
    }

    SeriesForm form() {
        Stream<Family> families =
                members.stream().map(joined -> originalForm.families().get(joined.get(0)));
        return new SeriesForm(families.toList(), originalForm.commonShape());
    }
}
