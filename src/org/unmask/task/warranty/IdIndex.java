package org.unmask.task.warranty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Finds a unit's id by its row and its row by its id, in a third of a hash map's memory. Two exports seldom spell ids
 * alike, so an id with no exact match finds the one unit that differs only in case, leading zeros or a final ".0".
 */
final class IdIndex {
    static final int ABSENT = -1;

    private final List<String> ids = new ArrayList<>();

    /** Open addressing by the hash of the loose spelling: the hash in the high half, and the row plus 1 in the low. */
    private long[] slots = new long[16];

    /** Adds the next row, whose id may be null, and returns the first row with exactly that id. */
    int add(String id) {
        int row = ids.size();
        ids.add(id);
        if (id == null) {
            return row;
        }
        int hash = loose(id).hashCode();
        for (int slot = home(hash); slots[slot] != 0; slot = next(slot)) {
            if (hash(slots[slot]) == hash && id.equals(ids.get(row(slots[slot])))) {
                return row(slots[slot]);
            }
        }
        if (3L * ids.size() > 2L * slots.length) {
            long[] old = slots;
            slots = new long[4 * Integer.highestOneBit(ids.size())];
            Arrays.stream(old).filter(entry -> entry != 0).forEach(this::insert);
        }
        insert((long) hash << Integer.SIZE | row + 1);
        return row;
    }

    String id(int row) {
        return ids.get(row);
    }

    /** The first row with this id, or {@link #ABSENT}. */
    int find(String id) {
        String loose = loose(id);
        int hash = loose.hashCode();
        int similar = ABSENT;
        int similarCount = 0;
        for (int slot = home(hash); slots[slot] != 0; slot = next(slot)) {
            if (hash(slots[slot]) == hash) {
                int row = row(slots[slot]);
                if (id.equals(ids.get(row))) {
                    return row;
                }
                if (loose.equals(loose(ids.get(row)))) {
                    similar = row;
                    similarCount++;
                }
            }
        }
        return similarCount == 1 ? similar : ABSENT;
    }

    private static String loose(String id) {
        int from = 0;
        int to = id.endsWith(".0") ? id.length() - 2 : id.length();
        while (from < to - 1 && id.charAt(from) == '0') {
            from++;
        }
        return id.substring(from, to).toUpperCase(Locale.ROOT);
    }

    private void insert(long entry) {
        int slot = home(hash(entry));
        while (slots[slot] != 0) {
            slot = next(slot);
        }
        slots[slot] = entry;
    }

    /** Fibonacci hashing, since serial numbers have neighbouring hashes. */
    private int home(int hash) {
        return hash * 0x9E3779B9 >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private int next(int slot) {
        return slot + 1 & slots.length - 1;
    }

    private static int hash(long entry) {
        return (int) (entry >> Integer.SIZE);
    }

    private static int row(long entry) {
        return (int) entry - 1;
    }
}
