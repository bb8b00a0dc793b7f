package org.unmask.data.life;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Orders row numbers by keys in linear time. The JDK sorts by a key only through boxed numbers. */
final class RowOrder {
    private static final int DIGIT_BITS = 11;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private final int[] starts = new int[DIGIT_MASK + 2];
    private int[] rows;
    private int[] spareRows;
    private long[] keys;
    private long[] spareKeys;

    RowOrder(int size) {
        rows = new int[size];
        Arrays.setAll(rows, row -> row);
        spareRows = new int[size];
        keys = new long[size];
        spareKeys = new long[size];
    }

    /** Sorts by a key that is not negative. Ties keep their order, so the last key given counts most. */
    RowOrder by(IntToDoubleFunction key) {
        long varying = 0;
        for (int i = 0; i < rows.length; i++) {
            keys[i] = Double.doubleToRawLongBits(key.applyAsDouble(rows[i]));
            varying |= keys[i] ^ keys[0];
        }
        for (int shift = Long.numberOfTrailingZeros(varying);
                shift < Long.SIZE && varying >>> shift != 0;
                shift += DIGIT_BITS) {
            byDigit(shift);
        }
        return this;
    }

    int[] rows() {
        return rows;
    }

    private void byDigit(int shift) {
        long[] fromKeys = keys;
        int[] fromRows = rows;
        Arrays.fill(starts, 0);
        for (long key : fromKeys) {
            starts[((int) (key >>> shift) & DIGIT_MASK) + 1]++;
        }
        for (int digit = 0; digit <= DIGIT_MASK; digit++) {
            starts[digit + 1] += starts[digit];
        }
        keys = spareKeys;
        rows = spareRows;
        for (int i = 0; i < fromKeys.length; i++) {
            int place = starts[(int) (fromKeys[i] >>> shift) & DIGIT_MASK]++;
            keys[place] = fromKeys[i];
            rows[place] = fromRows[i];
        }
        spareKeys = fromKeys;
        spareRows = fromRows;
    }
}
