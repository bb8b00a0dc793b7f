package org.unmask.kind.select;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.unmask.data.history.History;

/**
 * How the failures of repaired systems differ from those that a model expects.
 *
 * @param byAge failures in stretches of the systems' age
 * @param dispersion the squared differences between each system's failures and those expected of it, over the sum of
 *     the latter; near 1 for Poisson counts, and larger when systems differ
 */
public record HistoryResiduals(CountBins byAge, double dispersion) {
    /** The function gives the failures expected of one socket, from new up to an age. */
    public static HistoryResiduals of(List<History> fleet, DoubleUnaryOperator expectedPerSocket) {
        NavigableMap<Double, Double> ages = new TreeMap<>();
        for (History system : fleet) {
            for (double age : system.failures()) {
                ages.merge(age, 1.0, Double::sum);
            }
        }
        var bins = new CountBins(ages, false);
        ages.forEach(bins::observe);
        CountBins.Exposure exposure = bins.under(expectedPerSocket);
        double squares = 0;
        double total = 0;
        for (History system : fleet) {
            double expected = exposure.atRisk(system.entry(), system.end(), system.sockets());
            squares += (system.failureCount() - expected) * (system.failureCount() - expected);
            total += expected;
        }
        return new HistoryResiduals(bins, squares / total);
    }

    /** The times between a system's successive failures, against those in fleets simulated from the model. */
    public static CountBins byGap(List<History> fleet, List<List<History>> simulated) {
        NavigableMap<Double, Double> gaps = new TreeMap<>();
        forEachGap(fleet, gap -> gaps.merge(gap, 1.0, Double::sum));
        var bins = new CountBins(gaps, false);
        gaps.forEach(bins::observe);
        simulated.forEach(other -> forEachGap(other, gap -> bins.expect(gap, 1.0 / simulated.size())));
        return bins;
    }

    private static void forEachGap(List<History> fleet, DoubleConsumer action) {
        for (History system : fleet) {
            for (int k = 1; k < system.failureCount(); k++) {
                action.accept(system.failures()[k] - system.failures()[k - 1]);
            }
        }
    }
}
