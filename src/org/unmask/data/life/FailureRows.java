package org.unmask.data.life;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The input rows that hold failures, in their own order, so that a result can be given for each. */
public final class FailureRows {
    private final GrowingColumn counts = new GrowingColumn(1);
    private final GrowingColumn nameEnds = new GrowingColumn(0);
    private final StringBuilder names = new StringBuilder();
    private int[] inputRows = {};
    private int[] dataRows = {};
    private int size;

    public void add(long inputRow, String system, long count, int dataRow) {
        if (size == inputRows.length) {
            inputRows = Arrays.copyOf(inputRows, size + size / 2 + 16);
            dataRows = Arrays.copyOf(dataRows, inputRows.length);
        }
        inputRows[size] = (int) inputRow;
        dataRows[size] = dataRow;
        counts.set(size, count);
        nameEnds.set(size, names.append(system).length());
        size++;
    }

    public void renumber(IntUnaryOperator dataRow) {
        for (int i = 0; i < size; i++) {
            dataRows[i] = dataRow.applyAsInt(dataRows[i]);
        }
    }

    public int size() {
        return size;
    }

    /** The number of the input row, from 1. */
    public int inputRow(int index) {
        return inputRows[index];
    }

    /** The row of the merged data. */
    public int dataRow(int index) {
        return dataRows[index];
    }

    public long count(int index) {
        return (long) counts.get(index);
    }

    /** The system's id, or else the number of the input row. */
    public String system(int index) {
        int from = index == 0 ? 0 : (int) nameEnds.get(index - 1);
        int to = (int) nameEnds.get(index);
        return to > from ? names.substring(from, to) : Integer.toString(inputRows[index]);
    }
}
