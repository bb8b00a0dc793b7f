package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.unmask.task.warranty.Claims.Claim;

/**
 * The rows that are used, split into sets of units that have the same history. A single unit is one set. A claim does
 * not say which of a lot's units failed, so each is put down to another, and the rest of the lot survives.
 */
final class UnitSets {
    /** Where usage matters, so many sets at most share out the lots' survivors, each with its own rate. */
    private static final double MOST_SURVIVING_SETS = 200_000;

    private final Units units;
    private final Claims claims;

    /** Where each row's sets begin. */
    private final int[] starts;

    private final int[] rows;
    private final int[] counts;
    private final Map<Integer, List<Claim>> claimsInLots = new HashMap<>();
    private final int survivorsPerSet;
    private long overclaimedLots;

    UnitSets(Units units, Claims claims, boolean differInUsage) {
        this.units = units;
        this.claims = claims;
        long inLots =
                units.used().filter(this::isLot).mapToLong(units::quantity).sum();
        survivorsPerSet =
                differInUsage ? (int) Math.max(1, Math.ceil(inLots / MOST_SURVIVING_SETS)) : Integer.MAX_VALUE;
        starts = new int[units.size() + 1];
        IntStream.Builder rowOfSet = IntStream.builder();
        IntStream.Builder countOfSet = IntStream.builder();
        for (int row = 0; row < units.size(); row++) {
            List<Integer> sizes = !units.isUsed(row) ? List.of() : isLot(row) ? split(row) : List.of(1);
            for (int size : sizes) {
                rowOfSet.add(row);
                countOfSet.add(size);
            }
            starts[row + 1] = starts[row] + sizes.size();
        }
        rows = rowOfSet.build().toArray();
        counts = countOfSet.build().toArray();
    }

    private boolean isLot(int row) {
        return units.quantity(row) > 1;
    }

    /** Deals a lot's claims out to its units, and gives the sizes of the sets that this makes. */
    private List<Integer> split(int lot) {
        List<Claim> used = claims.of(lot).stream().filter(claims::isUsed).toList();
        int size = units.quantity(lot);
        long failures = used.stream().mapToLong(Claim::quantity).sum();
        if (failures > size) {
            overclaimedLots++;
            return splitInTurn(lot, used);
        }
        List<Integer> sizes = new ArrayList<>();
        for (Claim claim : used) {
            claimsInLots.put(starts[lot] + sizes.size(), List.of(claim.ofOneUnit()));
            sizes.add(claim.quantity());
        }
        for (long left = size - failures; left > 0; left -= survivorsPerSet) {
            sizes.add((int) Math.min(left, survivorsPerSet));
        }
        return sizes;
    }

    /** With more claims than units, the units fail again in the order in which they first did. */
    private List<Integer> splitInTurn(int lot, List<Claim> used) {
        int size = units.quantity(lot);
        int next = 0;
        for (Claim claim : used) {
            for (int i = 0; i < claim.quantity(); i++) {
                claimsInLots
                        .computeIfAbsent(starts[lot] + next, set -> new ArrayList<>())
                        .add(claim.ofOneUnit());
                next = (next + 1) % size;
            }
        }
        return Collections.nCopies(size, 1);
    }

    int size() {
        return rows.length;
    }

    IntStream all() {
        return IntStream.range(0, size());
    }

    /** The sets of one row of the units; none if it was rejected. */
    IntStream ofRow(int row) {
        return IntStream.range(starts[row], starts[row + 1]);
    }

    int row(int set) {
        return rows[set];
    }

    /** The number of units in the set. */
    int count(int set) {
        return counts[set];
    }

    /** The claims of each of the set's units, by day. Those of a single unit include some that are not used. */
    List<Claim> claims(int set) {
        return isLot(rows[set]) ? claimsInLots.getOrDefault(set, List.of()) : claims.of(rows[set]);
    }

    int group(int set) {
        return units.group(rows[set]);
    }

    double daysObserved(int set) {
        return units.daysObserved(rows[set]);
    }

    MeterCurve meter(int set) {
        return new MeterCurve(units, rows[set], claims(set));
    }

    /** The number of units in all sets. */
    long total() {
        return IntStream.of(counts).asLongStream().sum();
    }

    /** The number of lots that have more claims than units. */
    long overclaimedLots() {
        return overclaimedLots;
    }
}
