package org.unmask.analysis.masked;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.analysis.fit.FitSettings;
import org.unmask.analysis.fit.FitTables;
import org.unmask.analysis.fit.ParameterEstimates;
import org.unmask.analysis.fit.ParameterEstimates.Entry;
import org.unmask.analysis.fit.ReliabilityCurve;
import org.unmask.analysis.fit.Target;
import org.unmask.analysis.life.FailureRows;
import org.unmask.analysis.table.Rows;
import org.unmask.core.Execution;
import org.unmask.core.inference.Estimate;
import org.unmask.core.inference.Estimate.Status;
import org.unmask.core.inference.Quantity;
import org.unmask.core.life.LifeData;
import org.unmask.core.lifetime.Family;
import org.unmask.core.lifetime.Lifetime;
import org.unmask.core.masked.RowProbabilities;
import org.unmask.core.masked.SeriesFit.Standing;
import org.unmask.core.model.ComponentModel;

/** One group's rows of the common tables. Every component of the data gets its rows, estimated or not. */
record MaskedRows(Estimation estimation, FitSettings settings) {
    private LifeData data() {
        return estimation.likeliest().data();
    }

    /** The components that are not in the model under their own name. */
    private IntStream unestimated() {
        return IntStream.range(0, data().components().size())
                .filter(j -> !estimation.names().contains(data().components().get(j)));
    }

    ParameterEstimates parameters(Execution execution) {
        List<Target<ComponentModel>> targets = SeriesTargets.of(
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
                unestimated().boxed().flatMap(j -> entries(j).stream()).toList());
        return new ParameterEstimates(entries);
    }

    private boolean isAssumed(Target<ComponentModel> target) {
        int place = estimation.names().indexOf(target.component());
        return place >= 0 && !estimation.hasLife(place) && !target.parameter().equals(SeriesTargets.CAUSE_PROBABILITY);
    }

    private static Target<ComponentModel> unknown(Target<ComponentModel> target) {
        return new Target<>(target.component(), target.parameter(), Quantity.positive(model -> Double.NaN));
    }

    /** Without hazard, a component's rates and cause probability are zero, and the rest has no value. */
    private List<Entry> entries(int component) {
        String name = data().components().get(component);
        Family family = estimation.likeliest().form().families().get(component);
        Standing standing = estimation.likeliest().maximum().standing(component);
        boolean joined = standing == Standing.JOINED;
        List<Entry> entries = new ArrayList<>();
        for (Target<Lifetime> target : Target.<Lifetime>ofLifetime(name, family, life -> life)) {
            boolean zero = !joined && List.of("rate", "alpha", "beta").contains(target.parameter());
            entries.add(new Entry(
                    name, target.parameter(), zero ? Estimate.bare(0, Status.ON_BOUND) : Estimate.NOT_IDENTIFIED));
        }
        // The exact limit for a share that was seen in none of so many failures.
        double most = standing == Standing.NEVER_SUSPECTED
                ? -Math.expm1(Math.log1p(-settings.confidence()) / data().failures())
                : Double.NaN;
        Estimate cause = joined ? Estimate.NOT_IDENTIFIED : new Estimate(0, Double.NaN, 0, most, Status.ON_BOUND);
        entries.add(new Entry(name, SeriesTargets.CAUSE_PROBABILITY, cause));
        return entries;
    }

    Rows reliability(Execution execution) {
        List<ReliabilityCurve<ComponentModel>> curves = new ArrayList<>();
        List<String> names = estimation.names();
        for (int place = 0; place < names.size(); place++) {
            String name = names.get(place);
            curves.add(estimation.hasLife(place) ? SeriesTargets.curve(name, place) : missing(name));
        }
        unestimated().forEach(j -> curves.add(missing(data().components().get(j))));
        curves.add(SeriesTargets.SYSTEM_CURVE);
        return Rows.concat(execution.map(
                "Reliability",
                curves.size(),
                i -> curves.get(i).rows(estimation.uncertainty(), settings, data().oldestAge(), execution)));
    }

    private static ReliabilityCurve<ComponentModel> missing(String name) {
        return new ReliabilityCurve<>(name, (model, age) -> Double.NaN, (model, age) -> Double.NaN);
    }

    /** For each failure in the input's order, each candidate's probability of being the cause. */
    Rows attribution(FailureRows failures) {
        LifeData data = data();
        LifeData fitted = estimation.bayes().isPresent()
                ? data
                : estimation.likeliest().maximum().data();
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
                for (int c = 0; c < candidates.length; c++) {
                    sink.add(
                            system,
                            data.time(row),
                            failures.count(i),
                            fitted.components().get(candidates[c]),
                            causes[c]);
                }
                for (int j : data.candidates(row)) {
                    if (places[j] < 0) {
                        sink.add(
                                system,
                                data.time(row),
                                failures.count(i),
                                data.components().get(j),
                                0.0);
                    }
                }
            }
        };
    }
}
