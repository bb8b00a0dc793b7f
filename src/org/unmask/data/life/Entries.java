package org.unmask.data.life;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.unmask.numerics.Vectors;

/** How many systems had come under observation before each age. */
final class Entries {
    private final double[] lateAges;

    /** Those observed from new, and then those that had entered by each of the late ages. */
    private final double[] entered;

    Entries(LifeData data) {
        lateAges = IntStream.range(0, data.size())
                .mapToDouble(data::entry)
                .filter(age -> age > 0)
                .toArray();
        Arrays.sort(lateAges);
        entered = new double[lateAges.length + 1];
        for (int row = 0; row < data.size(); row++) {
            double entry = data.entry(row);
            entered[entry == 0 ? 0 : Vectors.countBelow(lateAges, entry) + 1] += data.count(row);
        }
        Arrays.parallelPrefix(entered, Double::sum);
    }

    /** A system that is observed from new counts at age 0 too. */
    double before(double age) {
        return entered[Vectors.countBelow(lateAges, age)];
    }
}
