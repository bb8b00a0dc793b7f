package org.unmask.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unmask.inference.Fit;
import org.unmask.life.Lifetime;
import org.unmask.life.Parameter;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Objective;
import org.unmask.task.Result;
import org.unmask.testing.Derivatives;
import org.unmask.testing.GeneratedFit;
import org.unmask.testing.PropertyCase;
import org.unmask.testing.Tables;
import org.unmask.testing.Tables.Cells;

/** What must hold of every model and family, on data from the Simulator. */
class ModelPropertiesTest {
    /** In log-likelihood: Newton's method stops within 1e-12, and rounding a sum of this size costs about 1e-10. */
    private static final double NEWTON_SHORTFALL = 1e-8;
    /** In log-likelihood: the gain for which the search for change points goes on. */
    private static final double SCAN_SHORTFALL = 5e-4;
    /** As a share of a limit's distance from the estimate: a profile search stops within 0.005 of z = 1.96. */
    private static final double LIMIT_ERROR = 0.01;
    /** Central differences of step h are off by (h / distance)^2 beside a bound where a logarithm diverges. */
    private static final double MARGIN = 0.01;
    /** Five points are off by 4 (h / distance)^4 there, and their step is longer. */
    private static final double WIDE_MARGIN = 0.05;

    /** Reverses the components' alphabetical order. */
    private static final Map<String, String> NEW_NAMES = Map.of("pump", "wheel", "seal", "motor", "valve", "axle");

    private static final Map<PropertyCase, Result> ORIGINALS = new HashMap<>();

    static List<PropertyCase> cases() {
        return PropertyCase.all();
    }

    static List<PropertyCase> casesWithTies() {
        return cases().stream().filter(PropertyCase::hasTies).toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theTimeUnitChangesOnlyTheScale(PropertyCase example) {
        double factor = example.seed() % 2 == 0 ? 86_400 : 1 / 8766.0;
        assertSameFit(example, example.generate().rescaled(factor), factor, Map.of());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theOrderOfRowsChangesNothing(PropertyCase example) {
        GeneratedFit data = example.generate();
        List<Cells> shuffled = new ArrayList<>(data.rows());
        Collections.shuffle(shuffled, new Random(example.seed()));
        assertSameFit(example, data.withRows(shuffled), 1, Map.of());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theNamesOfSystemsAndComponentsChangeNothing(PropertyCase example) {
        assertSameFit(example, example.generate().relabelled(NEW_NAMES), 1, NEW_NAMES);
    }

    @ParameterizedTest
    @MethodSource("casesWithTies")
    void aCountEqualsRepeatedRows(PropertyCase example) {
        GeneratedFit repeated = example.generate();
        GeneratedFit counted = repeated.counted();
        assertThat(counted.rows().size())
                .as("rows of %s", example)
                .isLessThan(repeated.rows().size());
        assertSameFit(example, counted, 1, Map.of());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void derivativesAgreeWithFiniteDifferences(PropertyCase example) {
        Fit<?> fit = example.generate().maximum();
        var likelihood = FreeCoordinates.of(fit, example.hasInspections() ? WIDE_MARGIN : MARGIN);
        double[] maximum = likelihood.select(fit.maximum().point());
        var random = new Random(example.seed());
        for (double reach : new double[] {0, 0.1, 0.5}) {
            double[] point = Arrays.stream(maximum)
                    .map(x -> x + reach * random.nextDouble(-1, 1))
                    .toArray();
            double[] inside = likelihood.bounds().clamp(point);
            assertAll(example + " at " + Arrays.toString(inside), () -> {
                if (example.hasInspections()) {
                    assertMatchWideDifferences(likelihood, inside);
                } else {
                    Derivatives.assertMatchDifferences(likelihood, inside);
                }
            });
        }
    }

    /**
     * A failure between inspections is integrated to ten digits, so a gradient is only smooth to about 1e-9, which the
     * step of {@link Derivatives} would magnify beyond its tolerance. Five points allow a longer step.
     */
    private static void assertMatchWideDifferences(Objective objective, double[] point) {
        double step = 1e-3;
        double[] weights = {1, -8, 0, 8, -1};
        Expansion here = objective.expand(point);
        assertThat(here.isFinite()).isTrue();
        assertDerivative(objective.value(point), here.value(), "value");
        for (int i = 0; i < point.length; i++) {
            double slope = 0;
            double[] curvature = new double[point.length];
            for (int k = 0; k < weights.length; k++) {
                double[] moved = point.clone();
                moved[i] += (k - 2) * step;
                Expansion there = objective.expand(moved);
                slope += weights[k] * there.value() / (12 * step);
                for (int j = 0; j < point.length; j++) {
                    curvature[j] += weights[k] * there.gradient()[j] / (12 * step);
                }
            }
            assertDerivative(here.gradient()[i], slope, "gradient " + i);
            for (int j = 0; j < point.length; j++) {
                assertDerivative(here.hessian()[i][j], curvature[j], "Hessian " + i + "," + j);
            }
        }
    }

    private static void assertDerivative(double actual, double expected, String what) {
        assertThat(actual).as(what).isCloseTo(expected, within(1e-5 * (1 + Math.abs(expected))));
    }

    /** Holds the fit of the changed data, whose ages are the factor times the original's, against the original fit. */
    private static void assertSameFit(
            PropertyCase example, GeneratedFit changed, double factor, Map<String, String> names) {
        Result original =
                ORIGINALS.computeIfAbsent(example, key -> key.generate().run());
        Result result = changed.run();
        double shortfall = example.searchesChangePoints() ? SCAN_SHORTFALL : NEWTON_SHORTFALL;

        Cells summary = Tables.summary(result);
        assertThat(summary.get("converged")).as("converged in %s", example).isEqualTo(true);
        for (String column : List.of("method", "systems", "failures", "parameters", "converged")) {
            assertThat(summary.get(column))
                    .as("%s of %s", column, example)
                    .isEqualTo(Tables.summary(original).get(column));
        }
        assertThat(summary.number("log_likelihood") + changed.exactFailures() * Math.log(factor))
                .as("log-likelihood of %s", example)
                .isCloseTo(Tables.summary(original).number("log_likelihood"), within(shortfall));

        // A search that falls short of the maximum by s ends within sqrt(2 s) standard errors of it, and two are made.
        double error = 2 * Math.sqrt(2 * shortfall);
        List<Cells> parameters = Tables.rows(original.table("parameters"));
        assertThat(Tables.rows(result.table("parameters"))).isNotEmpty().hasSameSizeAs(parameters);
        for (Cells row : parameters) {
            String component = row.text("component");
            String name = row.text("parameter");
            Cells other = Tables.parameter(result, names.getOrDefault(component, component), name);
            DoubleUnaryOperator back = toOriginalUnit(original, component, name, factor);
            String what = "%s %s of %s".formatted(component, name, example);
            double estimate = row.number("estimate");
            double stdError = row.number("std_error");
            double slack = error * (stdError > 0 ? stdError : Math.abs(estimate));
            assertClose(back.applyAsDouble(other.number("estimate")), estimate, slack, what);
            assertClose(
                    back.applyAsDouble(other.number("std_error")) - back.applyAsDouble(0),
                    stdError,
                    (LIMIT_ERROR + error) * stdError,
                    "standard error of " + what);
            for (String side : List.of("lower", "upper")) {
                double limit = row.number(side);
                assertClose(
                        back.applyAsDouble(other.number(side)),
                        limit,
                        slack + (LIMIT_ERROR + error) * Math.abs(limit - estimate),
                        side + " limit of " + what);
            }
        }
    }

    /** A missing value equals only another. */
    private static void assertClose(double actual, double expected, double tolerance, String what) {
        assertThat(actual).as(what).isCloseTo(expected, within(tolerance > 0 ? tolerance : 0));
    }

    private static DoubleUnaryOperator toOriginalUnit(Result fit, String component, String name, double factor) {
        Parameter.Role role =
                switch (name) {
                    case "scale", "mttf", "b10", "b50", "eta0", "eta1", "eta2", "gamma0", "gamma1" ->
                        Parameter.Role.SCALE;
                    case "effect[load]", "effect[plant=B]" -> Parameter.Role.EFFECT;
                    case "shape", "cause_probability", "beta1", "beta2", "early_failures", "frailty_variance" ->
                        Parameter.Role.SHAPE;
                    default -> {
                        Lifetime life =
                                fit.models().get(0).estimate().lifetimes().get(component);
                        yield life.family().parameters().stream()
                                .filter(parameter -> parameter.name().equals(name))
                                .findFirst()
                                .orElseThrow()
                                .role();
                    }
                };
        return role == Parameter.Role.LOG_SCALE
                ? value -> value - Math.log(factor)
                : value -> value / Math.pow(factor, role.timePower());
    }

    /** A likelihood in those coordinates that its bounds do not hold still, over a box that keeps clear of them. */
    private record FreeCoordinates(Fit<?> fit, double margin, int[] free) implements Objective {
        static FreeCoordinates of(Fit<?> fit, double margin) {
            Bounds box = fit.likelihood().bounds();
            return new FreeCoordinates(
                    fit,
                    margin,
                    IntStream.range(0, fit.dimension())
                            .filter(i -> box.lower()[i] < box.upper()[i])
                            .toArray());
        }

        double[] select(double[] all) {
            return Arrays.stream(free).mapToDouble(i -> all[i]).toArray();
        }

        private double[] complete(double[] point) {
            double[] all = fit.maximum().point().clone();
            for (int i = 0; i < free.length; i++) {
                all[free[i]] = point[i];
            }
            return all;
        }

        @Override
        public Bounds bounds() {
            Bounds box = fit.likelihood().bounds();
            return new Bounds(
                    Arrays.stream(select(box.lower())).map(x -> x + margin).toArray(),
                    Arrays.stream(select(box.upper())).map(x -> x - margin).toArray());
        }

        @Override
        public double value(double[] point) {
            return fit.likelihood().value(complete(point));
        }

        @Override
        public Expansion expand(double[] point) {
            Expansion all = fit.likelihood().expand(complete(point));
            double[][] hessian =
                    Arrays.stream(free).mapToObj(i -> select(all.hessian()[i])).toArray(double[][]::new);
            return new Expansion(all.value(), select(all.gradient()), hessian);
        }
    }
}
