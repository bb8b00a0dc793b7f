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
    private record Signature(BitSet candidateSets, Family family, String nameIfFixed) {}

    /**
     * Leaves out the components that are never suspected, and joins those of one family that are only ever suspected
     * together: the likelihood stays the same when they are swapped. A component that has a fixed value of its own is
     * not joined, and one whose scale is fixed is not left out.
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
            String name = data.components().get(j);
            boolean hasFixedScale = form.hasFixedScale(j, name);
            if (!suspected[j].isEmpty() || hasFixedScale) {
                boolean isNamed = !form.fixed()
                        .only(held -> held.component().equalsIgnoreCase(name))
                        .isEmpty();
                var signature =
                        new Signature(suspected[j], form.families().get(j), isNamed || hasFixedScale ? name : "");
                alike.computeIfAbsent(signature, key -> new ArrayList<>()).add(j);
            }
        }
        return new ComponentMapping(data, form, List.copyOf(alike.values()));
    }

    ComponentMapping without(IntPredicate fitted) {
        IntStream kept =
                IntStream.range(0, members.size()).filter(fitted.negate().or(this::hasFixedScale));
        return new ComponentMapping(
                original, originalForm, kept.mapToObj(members::get).toList());
    }

    private boolean hasFixedScale(int fitted) {
        int component = members.get(fitted).get(0);
        return originalForm.hasFixedScale(component, original.components().get(component));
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
        return original.regrouped(names, places());
    }

    private int[] places() {
        return IntStream.range(0, original.components().size())
                .map(this::fittedIndex)
                .toArray();
    }

    SeriesForm form() {
        Stream<Family> families =
                members.stream().map(joined -> originalForm.families().get(joined.get(0)));
        return new SeriesForm(
                families.toList(),
                originalForm.commonShape(),
                originalForm.fixed(),
                originalForm.design(),
                originalForm.listedSets().map(sets -> sets.regrouped(places(), members.size())));
    }
}
