package org.unmask.model.equivalent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.unmask.execution.Execution;
import org.unmask.inference.Estimate;
import org.unmask.inference.Estimate.Status;
import org.unmask.inference.Quantity;
import org.unmask.inference.Scale;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.fit.Curve;
import org.unmask.kind.fit.Estimation;
import org.unmask.kind.fit.FitTables;
import org.unmask.kind.fit.IntervalMethod;
import org.unmask.kind.fit.NamedQuantity;
import org.unmask.kind.fit.ParameterEstimates;
import org.unmask.kind.fit.ParameterEstimates.Entry;
import org.unmask.kind.fit.ReliabilityCurve;
import org.unmask.model.equivalent.estimation.ExponentialSystemLife;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.system.ComponentModel;
import org.unmask.table.Rows;

/** The estimates of a fit. All that concerns one component follows from its rate, and so do its limits. */
public final class RateEstimates {
    static final String RATE = "rate";

    static final ReliabilityCurve<ComponentModel> SYSTEM = new ReliabilityCurve<>(
            FitTables.SYSTEM,
            (model, age) -> new ExponentialSystemLife(model).cumulativeHazard(age),
            (model, age) -> new ExponentialSystemLife(model).hazard(age));

    private static final List<NamedQuantity<ComponentModel>> OF_SYSTEM = List.of(
            ofSystem("mttf", ExponentialSystemLife::mean),
            ofSystem("b10", system -> system.quantile(0.1)),
            ofSystem("b50", system -> system.quantile(0.5)));

    private static final double RUNAWAY = 1e6;

    private final List<String> components;
    private final List<Estimate> rates;
    private final ParameterEstimates others;

    RateEstimates(RateFit fit, Estimation<ComponentModel> estimation, Execution execution) {
        components = fit.systems().components();
        rates = execution.stage(0, 0.7).map("Intervals", components.size(), j -> rate(fit, estimation, j));
        List<NamedQuantity<ComponentModel>> targets = new ArrayList<>();
        for (List<Integer> twins : fit.systems().inseparableSets()) {
            targets.add(new NamedQuantity<>(
                    twins.stream().map(components::get).collect(Collectors.joining("|")),
                    RATE,
                    Quantity.positive(model ->
                            twins.stream().mapToDouble(j -> rate(model, j)).sum())));
        }
        targets.addAll(OF_SYSTEM);
        others = ParameterEstimates.of(targets, estimation.uncertainty(), execution.stage(0.7, 1));
    }

    /** Each component's rate. */
    public static List<NamedQuantity<ComponentModel>> quantities(ComponentModel model) {
        List<NamedQuantity<ComponentModel>> targets = new ArrayList<>();
        for (int j = 0; j < model.components().size(); j++) {
            int component = j;
            targets.add(new NamedQuantity<>(
                    model.components().get(j).name(), RATE, Quantity.positive(m -> rate(m, component))));
        }
        return targets;
    }

    private static NamedQuantity<ComponentModel> ofSystem(String name, ToDoubleFunction<ExponentialSystemLife> value) {
        return new NamedQuantity<>(
                FitTables.SYSTEM,
                name,
                Quantity.positive(model -> value.applyAsDouble(new ExponentialSystemLife(model))));
    }

    private static double rate(ComponentModel model, int component) {
        return model.components().get(component).life().parameters()[0];
    }

    /** One component's rate, as the parameters table gives it. */
    public static Estimate rate(RateFit fit, Estimation<ComponentModel> estimation, int component) {
        Uncertainty<ComponentModel> uncertainty = estimation.uncertainty();
        if (fit.systems().systems(component) == 0) {
            return Estimate.NOT_IDENTIFIED;
        }
        var linear = new Quantity<ComponentModel>(Scale.NON_NEGATIVE, model -> rate(model, component));
        if (fit.isZero(component)) {
            return new Estimate(0, Double.NaN, 0, uncertainty.estimate(linear).upper(), Status.ON_BOUND);
        }
        if (fit.isInfinite(component)) {
            double infinity = Double.POSITIVE_INFINITY;
            return Estimate.of(
                    infinity,
                    Double.NaN,
                    fit.lowerLimitOfInfiniteRate(
                            component, estimation.settings().confidence()),
                    infinity);
        }
        // Profile limits are the same on any scale, and on a logarithmic one the way to a limit of 0 is long.
        boolean profiled = estimation.interval().equals(Optional.of(IntervalMethod.PROFILE));
        return opened(uncertainty.estimate(profiled ? linear : Quantity.positive(linear::value)));
    }

    /** Opens a limit whose search ended only at a bound that stands for zero or infinity. */
    private static Estimate opened(Estimate e) {
        double lower = e.lower() < e.value() / RUNAWAY ? 0 : e.lower();
        return e.upper() > RUNAWAY * e.value()
                ? Estimate.of(e.value(), e.stdError(), lower, Double.POSITIVE_INFINITY)
                : new Estimate(e.value(), e.stdError(), lower, e.upper(), e.status());
    }

    ParameterEstimates parameters() {
        List<Entry> entries = new ArrayList<>();
        for (int j = 0; j < components.size(); j++) {
            String name = components.get(j);
            Estimate mean = reciprocal(rates.get(j));
            entries.add(new Entry(name, RATE, rates.get(j)));
            entries.add(new Entry(name, "mttf", mean));
            entries.add(new Entry(name, "b10", mean.times(-Math.log(0.9))));
            entries.add(new Entry(name, "b50", mean.times(Math.log(2))));
        }
        others.entries().forEach(e -> entries.add(new Entry(e.component(), e.parameter(), opened(e.estimate()))));
        return new ParameterEstimates(entries);
    }

    /** A warning about the rate also explains the empty cells of the lives that follow from it. */
    private static Estimate reciprocal(Estimate rate) {
        double mean = 1 / rate.value();
        Status status = rate.status() == Status.REGULAR && rate.lower() == 0 ? Status.UNBOUNDED : Status.REGULAR;
        return new Estimate(mean, rate.stdError() * mean * mean, 1 / rate.upper(), 1 / rate.lower(), status);
    }

    Rows componentReliability(List<Double> chosenAges, double oldest) {
        double[] ages = chosenAges.isEmpty()
                ? Curve.grid(oldest)
                : chosenAges.stream().mapToDouble(Double::doubleValue).toArray();
        return sink -> {
            for (int j = 0; j < components.size(); j++) {
                Estimate rate = rates.get(j);
                for (double age : ages) {
                    sink.add(
                            components.get(j),
                            age,
                            reliability(rate.value(), age),
                            reliability(rate.upper(), age),
                            reliability(rate.lower(), age),
                            rate.value());
                }
            }
        };
    }

    private static double reliability(double rate, double age) {
        return age == 0 ? 1 : Math.exp(-rate * age);
    }
}
