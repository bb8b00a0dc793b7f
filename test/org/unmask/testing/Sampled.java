package org.unmask.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Compares independent random draws with theory, to within four standard errors. */
public final class Sampled {
    private Sampled() {}

    public static <T> void assertMean(List<T> draws, ToDoubleFunction<T> value, double expected) {
        var statistics = new SummaryStatistics();
        draws.forEach(draw -> statistics.addValue(value.applyAsDouble(draw)));
        double error = statistics.getStandardDeviation() / Math.sqrt(draws.size());
        assertThat(statistics.getMean()).isCloseTo(expected, within(4 * error));
    }

    public static <T> void assertShare(List<T> draws, Predicate<T> event, double probability) {
        assertMean(draws, draw -> event.test(draw) ? 1 : 0, probability);
    }
}
