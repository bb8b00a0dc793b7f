package org.unmask.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Small operations on plain arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** The dot product of the first {@code length} entries. */
    static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The sum of a[i] b[at - i] for i from {@code from} up to, but not including, {@code to}. */
    public static double convolution(double[] a, double[] b, int from, int to, int at) {
        // Two sums, so that an addition need not wait for the one before it.
        double even = 0;
        double odd = 0;
        int i = from;
        for (; i + 1 < to; i += 2) {
            even += a[i] * b[at - i];
            odd += a[i + 1] * b[at - i - 1];
        }
        return even + odd + (i < to ? a[i] * b[at - i] : 0);
    }

    /** {@code from + length * direction}. */
    public static double[] along(double[] from, double[] direction, double length) {
        double[] to = new double[from.length];
        for (int i = 0; i < to.length; i++) {
            to[i] = from[i] + length * direction[i];
        }
        return to;
    }

    /** {@code count} evenly spaced values, both ends included. */
    public static double[] grid(double from, double to, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> i == count - 1 ? to : from + (to - from) * i / (count - 1));
        return values;
    }

    /** How many of the ascending values lie below a limit. */
    public static int countBelow(double[] ascending, double limit) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The function's value at each entry. */
    public static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }
}
