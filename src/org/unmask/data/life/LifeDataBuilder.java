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
    private final LifeColumns records = new LifeColumns(0);
    private final Map<List<String>, Integer> setNumbers = new HashMap<>();
    private long systems;
    private long failures;
    private int[] rowOfRecord;

    /** Adds a record with a positive count, and returns its number. */
    public int add(Observation record) {
        int set = record.status().isFailure()
                ? setNumbers.computeIfAbsent(record.candidates(), names -> setNumbers.size() + 1)
                : LifeData.NO_CANDIDATES;
        records.add(record.time(), record.lastOk(), record.entry(), record.count(), set);
        systems += record.count();
        failures += record.status().isFailure() ? record.count() : 0;
        return records.size() - 1;
    }

    /** Sorts and merges the records. The function gives each candidate's place among the components. */
    public LifeData build(List<String> components, ToIntFunction<String> place) {
        int[][] members = new int[setNumbers.size() + 1][0];
        setNumbers.forEach((names, number) -> members[number] = names.isEmpty()
                ? IntStream.range(0, components.size()).toArray()
                : names.stream().mapToInt(place).sorted().distinct().toArray());
        var distinct = new TreeSet<int[]>(Arrays::compare);
        distinct.addAll(Arrays.asList(members));
        int[][] sets = distinct.toArray(int[][]::new);
        int[] rank = Arrays.stream(members)
                .mapToInt(set -> Arrays.binarySearch(sets, set, Arrays::compare))
                .toArray();

        int[] order = records.order(rank);
        LifeColumns rows = records.reordered(order);
        int[] places = rows.merge(rank);
        rowOfRecord = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            rowOfRecord[order[i]] = places[i];
        }
        return new LifeData(components, List.of(sets), rows, systems, failures);
    }

    /** The row of the built data that holds the record with this number. */
    public int rowOf(int record) {
        return rowOfRecord[record];
    }
}
