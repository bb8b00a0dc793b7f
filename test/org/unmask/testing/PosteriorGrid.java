package org.unmask.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.task.Result;
import org.unmask.testing.Tables.Cells;

/** Checks a sampled posterior against the trapezoidal rule on a grid in the parameters' logarithms. */
public final class PosteriorGrid {
    /** The grid reaches this many standard deviations of each logarithm to either side. */
    private static final double REACH = 7;

    private PosteriorGrid() {}

    /** The density takes the parameters in the order of the diagnostics table; the draws only place the grid. */
    public static void assertAgrees(Result result, int points, ToDoubleFunction<double[]> logDensity) {
        List<Cells> diagnostics = Tables.rows(result.table("diagnostics"));
        List<Cells> draws = Tables.rows(result.table("draws"));
        int size = diagnostics.size();
        var logs = new Moments[size];
        var exact = new Moments[size];
        for (int j = 0; j < size; j++) {
            logs[j] = new Moments();
            exact[j] = new Moments();
        }
        for (int i = 0; i < draws.size(); i++) {
            logs[i % size].add(Math.log(draws.get(i).number("value")), 1);
        }
        double level = logDensity.applyAsDouble(IntStream.range(0, size)
                .mapToDouble(j -> Math.exp(logs[j].mean()))
                .toArray());
        for (int node = 0; node < Math.pow(points, size); node++) {
            double[] values = new double[size];
            double jacobian = 1;
            for (int j = 0, rest = node; j < size; j++, rest /= points) {
                values[j] =
                        Math.exp(logs[j].mean() + REACH * logs[j].sd() * (2.0 * (rest % points) / (points - 1) - 1));
                jacobian *= values[j];
            }
            double mass = jacobian * Math.exp(logDensity.applyAsDouble(values) - level);
            for (int j = 0; j < size; j++) {
                exact[j].add(values[j], mass);
            }
        }
        for (int j = 0; j < size; j++) {
            assertMoments(result, diagnostics.get(j), exact[j].mean(), exact[j].sd());
        }
    }

    /** Within four Monte Carlo errors, allowing the standard deviation's that of a distribution with kurtosis 5. */
    private static void assertMoments(Result result, Cells diagnostic, double mean, double sd) {
        String name = diagnostic.text("parameter");
        Cells found = Tables.parameter(result, diagnostic.text("component"), name);
        double size = Math.min(diagnostic.number("ess_bulk"), diagnostic.number("ess_tail"));
        assertThat(size).as(name).isGreaterThan(400);
        assertThat(found.number("estimate")).as(name).isCloseTo(mean, within(4 * diagnostic.number("mc_error")));
        assertThat(found.number("std_error")).as(name).isCloseTo(sd, within(4 * sd / Math.sqrt(size)));
    }

    private static final class Moments {
        private double mass;
        private double sum;
        private double squares;

        void add(double value, double weight) {
            mass += weight;
            sum += weight * value;
            squares += weight * value * value;
        }

        double mean() {
            return sum / mass;
        }

        double sd() {
            return Math.sqrt(squares / mass - mean() * mean());
        }
    }
}
