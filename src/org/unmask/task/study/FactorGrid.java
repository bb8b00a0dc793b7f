package org.unmask.task.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.kind.simulate.Formula;
import org.unmask.kind.simulate.SimulationDesign;
import org.unmask.message.Text;
import org.unmask.task.simulate.Scenario;

/** Every combination of the factors' values. */
record FactorGrid(List<Factor> factors) {
    /** The values of each scenario, in the order of the factors. The first factor changes fastest. */
    List<List<Double>> points() {
        List<List<Double>> points = List.of(List.of());
        for (Factor factor : factors) {
            List<List<Double>> longer = new ArrayList<>();
            for (double value : factor.values()) {
                points.forEach(point -> longer.add(
                        Stream.concat(point.stream(), Stream.of(value)).toList()));
            }
            points = longer;
        }
        return points;
    }

    Scenario scenario(Formula formula, SimulationDesign design, List<Double> point) {
        for (int i = 0; i < factors.size(); i++) {
            factors.get(i).requireKnown(formula);
            formula = factors.get(i).apply(formula, point.get(i));
            design = factors.get(i).apply(design, point.get(i));
        }
        return Scenario.of(formula, design);
    }

    /** The values of the factors from the given one on: {@code systems=50, masking=0.2}. */
    String describe(List<Double> point, int from) {
        return IntStream.range(from, factors.size())
                .mapToObj(i -> factors.get(i).name() + "=" + Text.exact(point.get(i)))
                .collect(Collectors.joining(", "));
    }
}
