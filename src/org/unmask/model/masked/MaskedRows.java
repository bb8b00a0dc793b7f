package org.unmask.model.masked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.unmask.data.life.FailureRows;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.Quantity;
import org.unmask.kind.fit.Curve;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitSettings;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.model.masked.estimation.RowProbabilities;
import org.unmask.system.ComponentModel;
import org.unmask.table.Rows;

/** One group's rows of the common tables. Every component of the data gets its rows, estimated or not. */
record MaskedRows(MaskedFit fit, Estimation<ComponentModel> estimation, List<UnestimatedComponent> unestimated) {
    ParameterEstimates parameters(Execution execution) {
        Set<String> assumed = fit.assumedComponents(estimation);
        List<NamedQuantity<ComponentModel>> targets = SeriesQuantities.of(estimation.model()).stream()
                .map(target -> assumed.contains(target.component()) ? ofAssumedLife(target) : target)
                .toList();
        ParameterEstimates estimated = ParameterEstimates.of(targets, estimation.uncertainty(), execution);
        List<Entry> entries = new ArrayList<>(estimated.entries());
        unestimated.forEach(component -> entries.addAll(component.entries()));
        // The system's rows go last.
        entries.sort(Comparator.comparing(entry -> entry.component().equals(FitTables.SYSTEM)));
        return new ParameterEstimates(entries);
    }

    /** Of a component whose life is only assumed, nothing but the cause probability is shown, if that is known. */
    private NamedQuantity<ComponentModel> ofAssumedLife(NamedQuantity<ComponentModel> target) {
        return target.parameter().equals(SeriesQuantities.CAUSE_PROBABILITY)
                        && !fit.undetermined().contains(target.component())
                ? target
                : new NamedQuantity<>(target.component(), target.parameter(), Quantity.positive(model -> Double.NaN));
    }

    Rows reliability(double reach, Execution execution) {
        FitSettings settings = estimation.settings();
        double[] ages = settings.ages().isEmpty()
                ? Curve.grid(reach)
                : settings.ages().stream().mapToDouble(Double::doubleValue).toArray();
        Set<String> assumed = fit.assumedComponents(estimation);
        List<String> names = List.copyOf(estimation.model().lifetimes().keySet());
        IntFunction<Rows> ofComponent = j -> assumed.contains(names.get(j))
                ? UnestimatedComponent.unknownReliability(names.get(j), ages)
                : reliability(SeriesQuantities.curve(estimation.model(), names.get(j)), reach, execution);
        List<Rows> rows = new ArrayList<>(execution.map("Reliability", names.size(), ofComponent));
        unestimated.forEach(component -> rows.add(component.reliability(ages)));
        rows.add(reliability(SeriesQuantities.SYSTEM_CURVE, reach, execution));
        return Rows.concat(rows);
    }

    private Rows reliability(ReliabilityCurve<ComponentModel> curve, double reach, Execution execution) {
        return curve.rows(estimation.uncertainty(), estimation.settings(), reach, execution);
    }

    /** For each failure in the input's order, each candidate's probability of being the cause. */
    Rows attribution() {
        FailureRows failures = fit.table().failureRows();
        LifeData data = fit.data();
        UseAges rows = fit.rowsOf(estimation);
        LifeData fitted = rows.data();
        BitSet withoutHazard = new BitSet();
        unestimated.forEach(
                component -> withoutHazard.set(data.components().indexOf(component.name()), !component.isUnknown()));
        ComponentModel model = estimation.model();
        return sink -> {
            var probabilities = new RowProbabilities(fitted, rows.form(), model);
            for (int i = 0; i < failures.size(); i++) {
                int row = failures.dataRow(i);
                String system = failures.system(i);
                int[] candidates = fitted.candidates(row);
                double[] causes = probabilities.causes(row);
                boolean isOpen = isUndetermined(row);
                double time = data.time(row);
                long count = failures.count(i);
                for (int c = 0; c < candidates.length; c++) {
                    sink.add(system, time, count, fitted.components().get(candidates[c]), isOpen ? null : causes[c]);
                }
                for (int j : data.candidates(row)) {
                    if (withoutHazard.get(j)) {
                        sink.add(system, time, count, data.components().get(j), 0.0);
                    }
                }
            }
        };
    }

    /** Whether a failure has several candidates, and the data cannot tell the failures of one of them. */
    private boolean isUndetermined(int row) {
        if (estimation.isBayes() || fit.undetermined().isEmpty()) {
            return false;
        }
        int[] candidates = fit.data().candidates(row);
        return candidates.length > 1
                && Arrays.stream(candidates)
                        .mapToObj(fit.data().components()::get)
                        .anyMatch(fit.undetermined()::contains);
    }
}
