package org.unmask.model.equivalent.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.ParameterMap;
import org.unmask.life.Families;
import org.unmask.life.Parameter;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/**
 * The likelihood of exponential components in systems of any design. A slot is a component's rate as a multiple of its
 * starting value, and not a logarithm, since the best rate may be zero or infinite: the bounds stand for that.
 *
 * @param map which rates are shared or fixed, and the unit of each
 */
record RateLikelihood(
        MixedSystems systems,
        List<DesignLikelihood> designs,
        ParameterMap map,
        double[] startingSlots,
        Execution execution)
        implements Likelihood<ComponentModel> {
    private static final Parameter RATE = new Parameter("rate", Parameter.Domain.NON_NEGATIVE, Parameter.Role.RATE);
    private static final double NEARLY_ZERO = 1e-15;
    private static final double NEARLY_INFINITE = 1e9;

    static RateLikelihood of(MixedSystems systems, Execution execution) {
        double[] rates = systems.startingRates();
        double fallback = 1 / (systems.oldestAge() * systems.systems());
        List<ModelParameter> slots = new ArrayList<>();
        for (int j = 0; j < rates.length; j++) {
            double unit = rates[j] > 0 && Double.isFinite(rates[j]) ? rates[j] : fallback;
            slots.add(new ModelParameter(systems.components().get(j), RATE, j, 0, unit));
        }
        Bounds bounds = Bounds.join(Collections.nCopies(rates.length, Bounds.between(NEARLY_ZERO, NEARLY_INFINITE)));
        ParameterMap map = ParameterMap.of(slots, bounds);
        for (int rate = 0; rate < systems.rateCount(); rate++) {
            map = map.sharing(systems.componentsOf(rate));
        }
        double[] start =
                Arrays.stream(rates).map(rate -> rate == 0 ? NEARLY_ZERO : 1).toArray();
        return new RateLikelihood(
                systems, systems.designs().stream().map(DesignLikelihood::of).toList(), map, start, execution);
    }

    double[] start() {
        return map.toPoint(startingSlots);
    }

    /** The rate of each component. */
    double[] rates(double[] point) {
        return ratesOfSlots(map.toSlots(point));
    }

    private double[] ratesOfSlots(double[] slots) {
        double[] rates = new double[slots.length];
        Arrays.setAll(rates, j -> unit(j) * slots[j]);
        return rates;
    }

    /** The rate at which a component's slot is 1. */
    double unit(int component) {
        return map.slots().get(component).slope();
    }

    @Override
    public Optional<ParameterMap> parameterMap() {
        return Optional.of(map);
    }

    @Override
    public Bounds bounds() {
        return map.bounds();
    }

    @Override
    public ComponentModel model(double[] point) {
        double[] rates = rates(point);
        List<Component> components = IntStream.range(0, rates.length)
                .mapToObj(j -> new Component(systems.components().get(j), Families.EXPONENTIAL.of(rates[j])))
                .toList();
        return new ComponentModel(components, systems.required());
    }

    @Override
    public double value(double[] point) {
        return sum(rates(point), Detail.VALUE).logLikelihood;
    }

    @Override
    public Expansion expand(double[] point) {
        return map.carryBack(expandSlots(map.toSlots(point)));
    }

    Expansion expandSlots(double[] slots) {
        Equivalents sum = sum(ratesOfSlots(slots), Detail.CURVATURE);
        double[] gradient = new double[slots.length];
        double[][] hessian = new double[slots.length][slots.length];
        for (int i = 0; i < slots.length; i++) {
            gradient[i] = sum.failures[i] / slots[i] - sum.time[i] * unit(i);
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = sum.curvature[i][j] / (slots[i] * slots[j]);
                hessian[j][i] = hessian[i][j];
            }
        }
        return new Expansion(sum.logLikelihood, gradient, hessian);
    }

    private Equivalents sum(double[] rates, Detail detail) {
        var sum = new Equivalents(rates.length, detail);
        designs.forEach(each -> each.addTo(sum, each.design().select(rates), detail, execution));
        return sum;
    }

    /** The E-step: each component's equivalent failures and time. */
    Equivalents equivalents(double[] point) {
        double[] rates = rates(point);
        var sum = new Equivalents(rates.length, Detail.EQUIVALENTS);
        designs.forEach(each -> each.addCompleteTo(sum, each.design().select(rates), execution));
        return sum;
    }

    /** One step of EM: each free rate becomes its equivalent failures over its equivalent time. */
    double[] step(double[] point) {
        Equivalents equivalents = equivalents(point);
        double[] failures = byCoordinate(equivalents.failures);
        double[] time = byCoordinate(equivalents.time);
        List<ModelParameter> free = map.free();
        return IntStream.range(0, point.length)
                .mapToDouble(i -> time[i] > 0 ? free.get(i).coordinate(failures[i] / time[i]) : point[i])
                .toArray();
    }

    /** For each free rate, the sum over the components that have it. */
    private double[] byCoordinate(double[] byComponent) {
        return map.carryBack(new Expansion(0, byComponent, new double[0][])).gradient();
    }
}
