package org.unmask.task.claims.fleet;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Stretches of age in days, within each of which the rate of claims is taken as constant. */
public final class AgeBins {
    /** From this age on the bins widen. */
    private static final double MONTHLY_UP_TO = 60 * Months.DAYS;

    private final int[] starts;
    private final int[] binOfAge;

    /** Months of age, with the day of sale and the first weeks apart; or a chart's periods, if they are no shorter. */
    AgeBins(int oldest, Optional<ChartAges> chart) {
        Optional<ChartAges> coarse = chart.filter(ages -> ages.periodDays() >= Months.DAYS - 1);
        double step = coarse.map(ChartAges::periodDays).orElse(Months.DAYS);
        double first = coarse.map(ages -> (double) ages.firstDays()).orElse(step);
        IntStream early = chart.isEmpty() ? IntStream.of(0, 1, 6, 15) : IntStream.of(0);
        IntStream later = DoubleStream.iterate(
                        first,
                        age -> age < oldest - 14,
                        age -> age < MONTHLY_UP_TO ? age + step : Math.max(age + step, age * 1.04))
                .mapToInt(age -> (int) Math.round(age));
        IntStream all = IntStream.concat(early.filter(age -> age <= oldest), later);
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
