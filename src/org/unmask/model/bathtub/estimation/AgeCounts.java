package org.unmask.model.bathtub.estimation;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Distinct ages in ascending order, each with its logarithm and a count. The arrays must not be changed. */
record AgeCounts(double[] ages, double[] logs, double[] counts) {
    /** Counts each added age once, and each subtracted one minus once. An age whose count is 0 is left out. */
    static AgeCounts of(DoubleStream added, DoubleStream subtracted) {
        double[] plus = added.sorted().toArray();
        double[] minus = subtracted.sorted().toArray();
        double[] ages = new double[plus.length + minus.length];
        double[] counts = new double[ages.length];
        int size = 0;
        int i = 0;
        int j = 0;
        while (i < plus.length || j < minus.length) {
            double age = j == minus.length || i < plus.length && plus[i] < minus[j] ? plus[i] : minus[j];
            int count = 0;
            for (; i < plus.length && plus[i] == age; i++) {
                count++;
            }
            for (; j < minus.length && minus[j] == age; j++) {
                count--;
            }
            if (count != 0) {
                ages[size] = age;
                counts[size++] = count;
            }
        }
        ages = Arrays.copyOf(ages, size);
        return new AgeCounts(ages, Arrays.stream(ages).map(Math::log).toArray(), Arrays.copyOf(counts, size));
    }

    int size() {
        return ages.length;
    }

    /** How many of the ages are less than the given one. */
    int below(double age) {
        int place = Arrays.binarySearch(ages, age);
        return place >= 0 ? place : -place - 1;
    }

    /** The index of the first age that is not less than the given one, or else of the last. */
    int next(double age) {
        return Math.min(below(age), size() - 1);
    }

    double gapBefore(int index) {
        return ages[index] - (index == 0 ? 0 : ages[index - 1]);
    }

    /** How many of the ages are not greater than the given one. */
    int upTo(double age) {
        return below(Math.nextUp(age));
    }
}
