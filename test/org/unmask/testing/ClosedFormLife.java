package org.unmask.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.unmask.testing.Tables.Cells;

/**
 * A Rayleigh or Burr life by its textbook formulas, which share no code with the product or with those two families.
 *
 * @param family the id of one of the two
 */
public record ClosedFormLife(String family, Map<String, Double> parameters) {
    private static final int STEPS = 2000;

    public static ClosedFormLife rayleigh(double scale) {
        return new ClosedFormLife("my-rayleigh", Map.of("scale", scale));
    }

    public static ClosedFormLife burr(double shape, double scale, double tail) {
        return new ClosedFormLife("my-burr", Map.of("shape", shape, "scale", scale, "tail", tail));
    }

    public double reliability(double age) {
        double x = age / parameters.get("scale");
        return family.equals("my-rayleigh")
                ? Math.exp(-x * x / 2)
                : Math.pow(1 + Math.pow(x, parameters.get("shape")), -parameters.get("tail"));
    }

    public double hazard(double age) {
        double x = age / parameters.get("scale");
        if (family.equals("my-rayleigh")) {
            return x * x / age;
        }
        double power = Math.pow(x, parameters.get("shape"));
        return parameters.get("tail") * parameters.get("shape") * power / (1 + power) / age;
    }

    private double mean() {
        if (family.equals("my-rayleigh")) {
            return parameters.get("scale") * Math.sqrt(Math.PI / 2);
        }
        double tail = parameters.get("tail");
        double inverseShape = 1 / parameters.get("shape");
        return tail > inverseShape
                ? parameters.get("scale") * tail * Math.exp(Beta.logBeta(tail - inverseShape, 1 + inverseShape))
                : Double.POSITIVE_INFINITY;
    }

    /** The expected failures of one socket by this age, from M(t) = F(t) + the integral of F(t - u) dM(u). */
    public double renewals(double age) {
        double step = age / STEPS;
        double[] failedByMiddle = IntStream.range(0, STEPS)
                .mapToDouble(i -> 1 - reliability((i + 0.5) * step))
                .toArray();
        double[] rises = new double[STEPS];
        double total = 0;
        for (int i = 0; i < STEPS; i++) {
            double known = 1 - reliability((i + 1) * step);
            for (int j = 0; j < i; j++) {
                known += failedByMiddle[i - j] * rises[j];
            }
            rises[i] = (known - total) / (1 - failedByMiddle[0]);
            total += rises[i];
        }
        return total;
    }

    /** The long-run cost per unit of age when a part is replaced at failure or at this age. */
    private double costRate(double age, double failureCost, double plannedCost) {
        double meanUse = IntStream.range(0, STEPS)
                .mapToDouble(i -> reliability((i + 0.5) * age / STEPS) * age / STEPS)
                .sum();
        return (plannedCost * reliability(age) + failureCost * (1 - reliability(age))) / meanUse;
    }

    /** Checks a row of replacement advice, which gives no age where running to failure beats every plan. */
    public void assertBestPlan(Cells advice, double failureCost, double plannedCost) {
        double age = advice.number("age");
        double unplanned = failureCost / mean();
        double least = age > 0 ? costRate(age, failureCost, plannedCost) : unplanned;
        assertThat(advice.number("run_to_failure_cost_rate")).isCloseTo(unplanned, withinPercentage(0.01));
        assertThat(advice.number("cost_rate")).isCloseTo(least, withinPercentage(0.01));
        assertThat(least).isLessThanOrEqualTo(unplanned);
        for (double other = 5; other < 500; other *= 1.02) {
            assertThat(costRate(other, failureCost, plannedCost)).isGreaterThan(least * (1 - 1e-6));
        }
    }

    /** As the Simulator reads it. */
    @Override
    public String toString() {
        return new TreeMap<>(parameters)
                .entrySet().stream().map(Object::toString).collect(Collectors.joining(",", family + "(", ")"));
    }
}
