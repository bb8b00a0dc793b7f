package org.unmask.task.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.inference.Model;
import org.unmask.message.Text;
import org.unmask.task.simulate.ModelSource;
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

    <M extends Model> Scenario<M> scenario(ModelSource<M> source, List<Double> point) {
        ModelSource<M> varied = source;
        for (int i = 0; i < factors.size(); i++) {
            varied = factors.get(i).apply(varied, point.get(i));
        }
        return new Scenario<>(varied);
    }

    /** The values of the factors from the given one on: {@code systems=50, masking=0.2}. */
    String describe(List<Double> point, int from) {
        return IntStream.range(from, factors.size())
                .mapToObj(i -> factors.get(i).name() + "=" + Text.exact(point.get(i)))
                .collect(Collectors.joining(", "));
    }
}
