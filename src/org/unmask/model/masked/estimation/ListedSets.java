package org.unmask.model.masked.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;

/**
 * The sets of candidates that were listed for the failures, before any teardown. A set keeps its name and its place
 * when components are joined or left out, so that the same data have the same likelihood.
 */
public final class ListedSets {
    /**
     * One set.
     *
     * @param name as a table holds it
     * @param members ascending component numbers
     * @param confirmed by component, how many of its failures have that known cause
     */
    public record ListedSet(String name, int[] members, long failures, long[] confirmed) {
        public boolean isMasked() {
            return members.length > 1;
        }

        /** For a masked set, how many of its failures were torn down. */
        public long teardowns() {
            return Arrays.stream(confirmed).sum();
        }

        public boolean holds(int component) {
            return Arrays.binarySearch(members, component) >= 0;
        }

        private ListedSet regrouped(int[] places, int components) {
            long[] moved = new long[components];
            Arrays.stream(members).filter(j -> places[j] >= 0).forEach(j -> moved[places[j]] += confirmed[j]);
            IntStream kept = Arrays.stream(members).map(j -> places[j]).filter(place -> place >= 0);
            return new ListedSet(name, kept.sorted().distinct().toArray(), failures, moved);
        }
    }

    private final List<ListedSet> all;

    /** The place of the set of a row that has no teardown, and of one that has, by the row's own number for it. */
    private final int[] ofCandidates;

    private final int[] ofTornDown;

    private ListedSets(List<ListedSet> all, int[] ofCandidates, int[] ofTornDown) {
        this.all = all;
        this.ofCandidates = ofCandidates;
        this.ofTornDown = ofTornDown;
    }

    public static ListedSets of(LifeData data) {
        int components = data.components().size();
        // By set: the confirmed failures of each component, and last those of unknown cause.
        Map<int[], long[]> counts = new TreeMap<>(Arrays::compare);
        for (int row = 0; row < data.size(); row++) {
            int[] causes = data.candidates(row);
            if (causes.length > 0) {
                long[] ofSet = counts.computeIfAbsent(data.listed(row), set -> new long[components + 1]);
                ofSet[causes.length == 1 ? causes[0] : components] += data.count(row);
            }
        }
        List<ListedSet> all = new ArrayList<>();
        counts.forEach((members, ofSet) -> {
            String name =
                    Arrays.stream(members).mapToObj(data.components()::get).collect(Collectors.joining("|"));
            all.add(new ListedSet(name, members, Arrays.stream(ofSet).sum(), Arrays.copyOf(ofSet, components)));
        });
        int[][] sorted = counts.keySet().toArray(int[][]::new);
        return new ListedSets(all, places(data.candidateSets(), sorted), places(data.listedSets(), sorted));
    }

    private static int[] places(List<int[]> sets, int[][] sorted) {
        return sets.stream()
                .mapToInt(set -> Arrays.binarySearch(sorted, set, Arrays::compare))
                .toArray();
    }

    /** As {@link LifeData#regrouped}. */
    ListedSets regrouped(int[] places, int components) {
        List<ListedSet> moved =
                all.stream().map(set -> set.regrouped(places, components)).toList();
        return new ListedSets(moved, ofCandidates, ofTornDown);
    }

    public List<ListedSet> all() {
        return all;
    }

    public List<ListedSet> masked() {
        return all.stream().filter(ListedSet::isMasked).toList();
    }

    /** How many masking probabilities they take: one for each member of each masked set. */
    public int probabilities() {
        return masked().stream().mapToInt(set -> set.members().length).sum();
    }

    /** Those of masked failures. */
    public long teardowns() {
        return masked().stream().mapToLong(ListedSet::teardowns).sum();
    }

    /** The place of the set that was listed for a failure, in these data or any that were made from them. */
    int placeOf(LifeData data, int row) {
        return data.isTornDown(row) ? ofTornDown[data.listedSet(row)] : ofCandidates[data.candidateSet(row)];
    }
}
