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
import org.unmask.model.equivalent.estimation.ExponentialSystems;
import org.unmask.model.equivalent.estimation.RateFit;
import org.unmask.system.ComponentModel;
import org.unmask.table.Rows;

/** The estimates of a fit. All that concerns one component follows from its rate, and so do its limits. */
final class RateEstimates {
    static final String RATE = "rate";

    static final ReliabilityCurve<ComponentModel> SYSTEM = new ReliabilityCurve<>(
            FitTables.SYSTEM,
            (model, age) -> ExponentialSystems.life(model).cumulativeHazard(age),
            (model, age) -> ExponentialSystems.life(model).hazard(age));

    static final List<NamedQuantity<ComponentModel>> OF_SYSTEM = List.of(
            ofSystem("mttf", ExponentialSystems::meanLife),
            ofSystem("b10", model -> ExponentialSystems.life(model).quantile(0.1)),
            ofSystem("b50", model -> ExponentialSystems.life(model).quantile(0.5)));

    private static final double RUNAWAY = 1e6;

    private final List<String> components;
    private final List<Estimate> rates;
    private final ParameterEstimates others;

    RateEstimates(RateFit fit, Estimation<ComponentModel> estimation, Execution execution) {
        components = fit.systems().components();
        rates = new ArrayList<>(
                execution.stage(0, 0.7).map("Intervals", components.size(), j -> rate(fit, estimation, j)));
        List<NamedQuantity<ComponentModel>> targets = new ArrayList<>();
        for (List<Integer> twins : fit.inseparableSets()) {
            String name = twins.stream().map(components::get).collect(Collectors.joining("|"));
            Quantity<ComponentModel> sum = Quantity.positive(
                    model -> twins.stream().mapToDouble(j -> rate(model, j)).sum());
            targets.add(new NamedQuantity<>(name, RATE, sum));
            shareLimits(twins);
        }
        targets.addAll(OF_SYSTEM);
        others = ParameterEstimates.of(targets, estimation.uncertainty(), execution.stage(0.7, 1));
    }

    /**
     * Redundant components may have rates that are known, though not whose they are. Each may then have any of them.
     */
    private void shareLimits(List<Integer> twins) {
        double lower =
                twins.stream().mapToDouble(j -> rates.get(j).lower()).min().orElseThrow();
        double upper =
                twins.stream().mapToDouble(j -> rates.get(j).upper()).max().orElseThrow();
        for (int j : twins) {
            if (!Double.isNaN(rates.get(j).value())) {
                rates.set(j, Estimate.of(rates.get(j).value(), rates.get(j).stdError(), lower, upper));
            }
        }
    }

    private static NamedQuantity<ComponentModel> ofSystem(String name, ToDoubleFunction<ComponentModel> value) {
        return new NamedQuantity<>(FitTables.SYSTEM, name, Quantity.positive(value));
    }

    static double rate(ComponentModel model, int component) {
        return model.components().get(component).life().parameters()[0];
    }

    /** One component's rate, as the parameters table gives it. */
    static Estimate rate(RateFit fit, Estimation<ComponentModel> estimation, int component) {
        Uncertainty<ComponentModel> uncertainty = estimation.uncertainty();
        if (fit.isFixed(component)) {
            String name = fit.systems().components().get(component);
            return Estimate.certain(
                    estimation.settings().fixed().valueOf(name, RATE).orElse(rate(estimation.model(), component)));
        }
        if (fit.systems().systems(component) == 0) {
            return Estimate.NOT_IDENTIFIED;
        }
        var linear = new Quantity<ComponentModel>(Scale.NON_NEGATIVE, model -> rate(model, component));
        if (fit.isZero(component)) {
            // No resample has a failure that the data lack.
            Uncertainty<ComponentModel> limits =
                    estimation.settings().interval().isBootstrap()
                            ? IntervalMethod.PROFILE.limits(
                                    fit.fit(), estimation.settings().confidence())
                            : uncertainty;
            return new Estimate(0, Double.NaN, 0, limits.estimate(linear).upper(), Status.ON_BOUND);
        }
        if (fit.isInfinite(component)) {
            double lower = fit.lowerLimitOfInfiniteRate(
                    component, estimation.settings().confidence());
            return Estimate.of(Double.POSITIVE_INFINITY, Double.NaN, lower, Double.POSITIVE_INFINITY);
        }
        // Profile limits are the same on any scale, and on a logarithmic one the way to a limit of 0 is long.
        boolean profiled = estimation.interval().equals(Optional.of(IntervalMethod.PROFILE));
        return opened(uncertainty.estimate(
                profiled && !fit.isRegressed(component) ? linear : Quantity.positive(linear::value)));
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
                    double lower = reliability(rate.upper(), age);
                    double upper = reliability(rate.lower(), age);
                    sink.add(components.get(j), age, reliability(rate.value(), age), lower, upper, rate.value());
                }
            }
        };
    }

    private static double reliability(double rate, double age) {
        return age == 0 ? 1 : Math.exp(-rate * age);
    }
}
