package org.unmask.task.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.inference.Model;
import org.unmask.message.Text;
import org.unmask.task.simulate.ModelSource;

/** One combination of the factors' values, which defines a scenario. */
record GridPoint(List<Factor> factors, List<Double> values) {
    /** Every combination. The first factor changes fastest. */
    static List<GridPoint> all(List<Factor> factors) {
        List<List<Double>> points = List.of(List.of());
        for (Factor factor : factors) {
            List<List<Double>> longer = new ArrayList<>();
            for (double value : factor.values()) {
                points.forEach(point -> longer.add(
                        Stream.concat(point.stream(), Stream.of(value)).toList()));
            }
            points = longer;
        }
        return points.stream().map(values -> new GridPoint(factors, values)).toList();
    }

    <M extends Model> ModelSource<M> applyTo(ModelSource<M> source) {
        ModelSource<M> varied = source;
        for (int i = 0; i < factors.size(); i++) {
            varied = factors.get(i).apply(varied, values.get(i));
        }
        return varied;
    }

    /** The values of the factors from the given one on: {@code systems=50, masking=0.2}. */
    String describe(int from) {
        return IntStream.range(from, factors.size())
                .mapToObj(i -> factors.get(i).name() + "=" + Text.exact(values.get(i)))
                .collect(Collectors.joining(", "));
    }
}
