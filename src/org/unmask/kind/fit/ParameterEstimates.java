package org.unmask.kind.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Estimate.Status;
import org.unmask.inference.Uncertainty;
import org.unmask.message.Text;
import org.unmask.table.Rows;

/** One group's rows of the parameters table. */
public record ParameterEstimates(List<Entry> entries) {
    /** One row. */
    public record Entry(String component, String parameter, Estimate estimate) {
        /** The quantity as it stands in a sentence. */
        public String label() {
            return component.isEmpty() ? parameter : parameter + " of " + component;
        }
    }

    public ParameterEstimates {
        entries = List.copyOf(entries);
    }

    public static <M> ParameterEstimates of(
            List<NamedQuantity<M>> quantities, Uncertainty<M> uncertainty, Execution execution) {
        return new ParameterEstimates(execution.map("Intervals", quantities.size(), i -> {
            NamedQuantity<M> named = quantities.get(i);
            return new Entry(named.component(), named.parameter(), uncertainty.estimate(named.quantity()));
        }));
    }

    public Estimate get(String component, String parameter) {
        Predicate<Entry> sought = entry -> entry.component.equals(component) && entry.parameter.equals(parameter);
        return entries.stream().filter(sought).findFirst().orElseThrow().estimate();
    }

    public Rows rows() {
        return sink -> entries.forEach(entry -> {
            Estimate e = entry.estimate;
            sink.add(entry.component, entry.parameter, e.value(), e.stdError(), e.lower(), e.upper());
        });
    }

    /** The rows worth reading. A component that is sure to be the cause is the system, whose rows would repeat it. */
    Rows rowsToShow() {
        Predicate<Entry> isSureCause =
                entry -> entry.parameter.equals("cause_probability") && entry.estimate.equals(Estimate.certain(1));
        if (entries.stream().noneMatch(isSureCause)) {
            return rows();
        }
        Predicate<Entry> repeats = isSureCause.or(entry -> entry.component.equals(FitTables.SYSTEM));
        return new ParameterEstimates(entries.stream().filter(repeats.negate()).toList()).rows();
    }

    /** Why cells are missing: one sentence for each reason. */
    public List<String> warnings() {
        Map<Status, List<String>> labels = new EnumMap<>(Status.class);
        for (Entry entry : entries) {
            Status status = entry.estimate.status();
            if (status != Status.REGULAR) {
                labels.computeIfAbsent(status, key -> new ArrayList<>()).add(entry.label());
            }
        }
        return labels.entrySet().stream()
                .map(reason -> explanation(reason.getKey()) + ": " + Text.list(reason.getValue()) + ".")
                .toList();
    }

    private static String explanation(Status status) {
        return switch (status) {
            case ON_BOUND -> "On a bound of the model, and so without a standard error";
            case UNBOUNDED -> "The data set no limit on at least one side of";
            case NOT_IDENTIFIED -> "Not identified by the data, and so left empty";
            case INFINITE -> "Infinite under the fitted model, and so left empty";
            case NO_LIMITS, REGULAR -> "No confidence limit could be computed for";
        };
    }
}
