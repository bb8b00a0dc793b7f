package org.unmask.model.srp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.unmask.data.history.History;
import org.unmask.inference.EmRun;
import org.unmask.inference.Estimate;
import org.unmask.inference.Models;
import org.unmask.message.Text;
import org.unmask.model.srp.estimation.RenewalMaximum;
import org.unmask.model.srp.estimation.RenewalModel;
import org.unmask.model.srp.estimation.SocketFleet;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;

/** The rows of SRP Fit's own tables, and of its attribution. */
record SrpRows(SocketFleet fleet, RenewalMaximum maximum) {
    /** The system's expected age at the k-th failure in one socket. */
    static final TableSpec RENEWALS =
            TableSpec.grouped("renewals").integer("failure").number("expected_time", "std_error", "lower", "upper");

    /** The parameters after each step of the search; iteration 0 holds the starting values. */
    static final TableSpec TRACE =
            TableSpec.grouped("trace").integer("iteration").text("parameter").number("estimate", "log_likelihood");

    /** A socket's k-th failure comes after k independent lives. */
    static Rows renewals(Estimate meanLife, int count) {
        return sink -> {
            for (int failure = 1; failure <= count; failure++) {
                Estimate age = meanLife.times(failure);
                sink.add(failure, age.value(), age.stdError(), age.lower(), age.upper());
            }
        };
    }

    Rows trace() {
        return sink -> {
            int iteration = 0;
            for (EmRun.Step step : maximum.trace()) {
                RenewalModel model = maximum.fit().likelihood().model(step.point());
                List<String> names = new ArrayList<>(model.life().family().parameterNames());
                names.addAll(model.effects().names());
                double[] values = Models.values(model);
                for (int i = 0; i < values.length; i++) {
                    sink.add(iteration, names.get(i), values[i], step.logLikelihood());
                }
                iteration++;
            }
        };
    }

    /**
     * One row for each age at which a system had failures. Tied failures cannot be told apart, so they share a row, as
     * those of one period do at its end.
     */
    Rows attribution(List<double[]> repeatProbabilities) {
        List<History> systems = fleet.systems();
        List<Integer> order = byName(fleet, 1);
        return sink -> order.forEach(index -> {
            double[] ages = latestAges(systems.get(index));
            int first = 0;
            double repeats = 0;
            for (int k = 0; k < ages.length; k++) {
                repeats += repeatProbabilities.get(index)[k];
                if (k == ages.length - 1 || ages[k + 1] > ages[k]) {
                    int tied = k + 1 - first;
                    sink.add(systems.get(index).system(), ages[k], tied, "repeat failure", repeats / tied);
                    first = k + 1;
                    repeats = 0;
                }
            }
        });
    }

    private static double[] latestAges(History system) {
        DoubleStream counted = system.periods().stream()
                .flatMapToDouble(period -> DoubleStream.generate(period::until).limit(period.count()));
        return DoubleStream.concat(Arrays.stream(system.failures()), counted)
                .sorted()
                .toArray();
    }

    /** The indices of the systems with at least so many failures, in the order of their names. */
    static List<Integer> byName(SocketFleet fleet, int leastFailures) {
        List<History> systems = fleet.systems();
        return IntStream.range(0, systems.size())
                .filter(i -> systems.get(i).failureCount() >= leastFailures)
                .boxed()
                .sorted(Comparator.comparing(i -> systems.get(i).system(), Text.NATURAL_ORDER))
                .toList();
    }
}
