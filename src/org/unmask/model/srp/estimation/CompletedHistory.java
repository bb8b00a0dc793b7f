package org.unmask.model.srp.estimation;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Vectors;

/**
 * Gives {@link ExpectedRenewals} for any record. What an incomplete one leaves open is drawn once, given the record and
 * the life. If that life is right, the outcome is a history like any other.
 */
public final class CompletedHistory {
    private static final int PATHS = 64;
    private static final int KNOTS = 200;

    private CompletedHistory() {}

    /**
     * For each of a fleet's systems. With counts by period, ages may be asked for in any order. A system gets the same
     * draw every time, and like systems get different ones.
     */
    public static Function<History, DoubleUnaryOperator> expectedFailures(SocketFleet fleet, RenewalModel model) {
        Map<History, Integer> places = new IdentityHashMap<>();
        fleet.systems().stream()
                .filter(IncompleteFilter::isNeededFor)
                .forEach(system -> places.put(system, places.size()));
        return system -> places.containsKey(system)
                ? expectedFailures(system, model.lifeOf(system), places.get(system))
                : new ExpectedRenewals(system, model.lifeOf(system));
    }

    private static DoubleUnaryOperator expectedFailures(History system, Lifetime life, long seed) {
        double[] ages = new IncompleteFilter(
                        new InstalledParts(system, life, 1), 1, PATHS, Seeds.stream(seed), Execution.SERIAL)
                .drawFailures()
                .orElse(system.failures());
        var completed =
                new ExpectedRenewals(new History(system.system(), 0, ages, system.end(), system.sockets()), life);
        if (system.periods().isEmpty()) {
            return completed;
        }
        double[] knots = DoubleStream.concat(Arrays.stream(ages), Arrays.stream(Vectors.grid(0, system.end(), KNOTS)))
                .sorted()
                .distinct()
                .toArray();
        UnivariateFunction line = new LinearInterpolator().interpolate(knots, Vectors.map(knots, completed));
        return age -> line.value(Math.min(age, knots[knots.length - 1]));
    }
}
