package org.unmask.data.life;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Gathers records, in any order, into {@link LifeData}. */
public final class LifeDataBuilder {
    private final LifeColumns records = new LifeColumns();
    private final SetNumbers candidateSets = new SetNumbers();
    private final SetNumbers listedSets = new SetNumbers();
    private long systems;
    private long failures;
    private int[] rowOfRecord;

    /** Numbers lists of candidates from 1 as they come; 0 is the empty set of a survivor. */
    private static final class SetNumbers {
        private final Map<List<String>, Integer> numbers = new HashMap<>();

        int of(List<String> names) {
            return numbers.computeIfAbsent(names, unseen -> numbers.size() + 1);
        }

        RankedSets ranked(int components, ToIntFunction<String> place) {
            int[][] members = new int[numbers.size() + 1][0];
            numbers.forEach((names, number) -> members[number] = names.isEmpty()
                    ? IntStream.range(0, components).toArray()
                    : names.stream().mapToInt(place).sorted().distinct().toArray());
            var distinct = new TreeSet<int[]>(Arrays::compare);
            distinct.addAll(Arrays.asList(members));
            int[][] sets = distinct.toArray(int[][]::new);
            int[] ranks = Arrays.stream(members)
                    .mapToInt(set -> Arrays.binarySearch(sets, set, Arrays::compare))
                    .toArray();
            return new RankedSets(List.of(sets), ranks);
        }
    }

    /** The distinct sets in order, and the place among them of each number. */
    private record RankedSets(List<int[]> sets, int[] ranks) {}

    /** Adds a record with a positive count, and returns its number. */
    public int add(Observation record) {
        int set = record.status().isFailure() ? candidateSets.of(record.candidates()) : LifeData.NO_CANDIDATES;
        records.add(record, set, record.beforeTeardown().map(listedSets::of).orElse(LifeColumns.NO_TEARDOWN));
        systems += record.count();
        failures += record.status().isFailure() ? record.count() : 0;
        return records.size() - 1;
    }

    /** Sorts and merges the records, once. The function gives each candidate's place among the components. */
    public LifeData build(List<String> components, ToIntFunction<String> place) {
        RankedSets candidates = candidateSets.ranked(components.size(), place);
        RankedSets listed = listedSets.ranked(components.size(), place);
        records.renumber(candidates.ranks(), listed.ranks());
        rowOfRecord = records.sortAndMerge();
        return new LifeData(components, candidates.sets(), listed.sets(), records, systems, failures);
    }

    /** The row of the built data that holds the record with this number. */
    public int rowOf(int record) {
        return rowOfRecord[record];
    }
}
