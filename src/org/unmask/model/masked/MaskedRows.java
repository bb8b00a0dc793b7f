package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.data.life.FailureRows;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.Quantity;
import org.unmask.kind.fit.Curve;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.model.masked.estimation.RowProbabilities;
import org.unmask.system.ComponentModel;
import org.unmask.table.Rows;

/** One group's rows of the common tables. Every component of the data gets its rows, estimated or not. */
record MaskedRows(SeriesEstimation estimation, FitSettings settings, List<UnestimatedComponent> unestimated) {
    static MaskedRows of(SeriesEstimation estimation, FitSettings settings, Execution execution) {
        List<String> names = estimation.fit().data().components();
        int[] absent = IntStream.range(0, names.size())
                .filter(j -> !estimation.names().contains(names.get(j)))
                .toArray();
        return new MaskedRows(
                estimation,
                settings,
                execution.map(
                        absent.length,
                        i -> UnestimatedComponent.of(estimation.fit(), absent[i], settings.confidence(), execution)));
    }

    private LifeData data() {
        return estimation.fit().data();
    }

    ParameterEstimates parameters(Execution execution) {
        List<NamedQuantity<ComponentModel>> targets = SeriesQuantities.of(
                        estimation.uncertainty().model())
                .stream()
                .map(target -> isAssumed(target) ? unknown(target) : target)
                .toList();
        List<Entry> entries = new ArrayList<>(ParameterEstimates.of(targets, estimation.uncertainty(), execution)
                .entries());
        int beforeSystem = (int) entries.stream()
                .filter(entry -> !entry.component().equals(FitTables.SYSTEM))
                .count();
        entries.addAll(
                beforeSystem,
                unestimated.stream()
                        .flatMap(component -> component.entries().stream())
                        .toList());
        return new ParameterEstimates(entries);
    }

    private boolean isAssumed(NamedQuantity<ComponentModel> target) {
        int place = estimation.names().indexOf(target.component());
        return place >= 0
                && !estimation.hasLife(place)
                && !target.parameter().equals(SeriesQuantities.CAUSE_PROBABILITY);
    }

    private static NamedQuantity<ComponentModel> unknown(NamedQuantity<ComponentModel> target) {
        return new NamedQuantity<>(target.component(), target.parameter(), Quantity.positive(model -> Double.NaN));
    }

    Rows reliability(Execution execution) {
        double oldest = data().oldestAge();
        List<String> names = estimation.names();
        List<Rows> rows = new ArrayList<>(execution.map(
                "Reliability",
                names.size(),
                place -> estimation.hasLife(place)
                        ? SeriesQuantities.curve(names.get(place), place)
                                .rows(estimation.uncertainty(), settings, oldest, execution)
                        : UnestimatedComponent.unknownReliability(names.get(place), ages())));
        unestimated.forEach(component -> rows.add(component.reliability(ages())));
        rows.add(SeriesQuantities.SYSTEM_CURVE.rows(estimation.uncertainty(), settings, oldest, execution));
        return Rows.concat(rows);
    }

    private double[] ages() {
        return settings.ages().isEmpty()
                ? Curve.grid(data().oldestAge())
                : settings.ages().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** For each failure in the input's order, each candidate's probability of being the cause. */
    Rows attribution(FailureRows failures) {
        LifeData data = data();
        LifeData fitted =
                estimation.isBayes() ? data : estimation.fit().series().data();
        int[] places = IntStream.range(0, data.components().size())
                .map(estimation::placeOf)
                .toArray();
        ComponentModel model = estimation.uncertainty().model();
        return sink -> {
            var probabilities = new RowProbabilities(fitted, model);
            for (int i = 0; i < failures.size(); i++) {
                int row = failures.dataRow(i);
                String system = failures.system(i);
                int[] candidates = fitted.candidates(row);
                double[] causes = probabilities.causes(row);
                double time = data.time(row);
                long count = failures.count(i);
                for (int c = 0; c < candidates.length; c++) {
                    sink.add(system, time, count, fitted.components().get(candidates[c]), causes[c]);
                }
                for (int j : data.candidates(row)) {
                    if (places[j] < 0) {
                        sink.add(system, time, count, data.components().get(j), 0.0);
                    }
                }
            }
        };
    }
}
