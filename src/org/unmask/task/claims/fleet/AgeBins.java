package org.unmask.task.claims.fleet;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Stretches of age in days, within each of which the rate of claims is taken as constant. */
public final class AgeBins {
    /** From this age on the bins widen. */
    private static final double MONTHLY_UP_TO = 60 * Months.DAYS;

    private final int[] starts;
    private final int[] binOfAge;

    /** Months of age. Where days are known, the day of sale and the first weeks stand apart. */
    AgeBins(int oldest, boolean hasDays) {
        IntStream early = hasDays ? IntStream.of(0, 1, 6, 15) : IntStream.of(0);
        IntStream monthly = DoubleStream.iterate(
                        Months.DAYS,
                        age -> age < oldest - 14,
                        age -> age < MONTHLY_UP_TO ? age + Months.DAYS : age * 1.04)
                .mapToInt(age -> (int) Math.round(age));
        IntStream all = IntStream.concat(early.filter(age -> age <= oldest), monthly);
        starts = IntStream.concat(all, IntStream.of(oldest + 1)).toArray();
        binOfAge = new int[oldest + 1];
        for (int bin = 0; bin < size(); bin++) {
            Arrays.fill(binOfAge, starts[bin], starts[bin + 1], bin);
        }
    }

    public int size() {
        return starts.length - 1;
    }

    /** The last bin also holds all greater ages. */
    public int of(int age) {
        return binOfAge[Math.min(age, binOfAge.length - 1)];
    }

    public int start(int bin) {
        return starts[bin];
    }

    public int width(int bin) {
        return starts[bin + 1] - starts[bin];
    }

    public double middle(int bin) {
        return Math.max(0.5, starts[bin] + (width(bin) - 1) / 2.0);
    }
}
