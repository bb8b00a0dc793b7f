package org.unmask.model.equivalent.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.inference.FixedValues;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Regression;
import org.unmask.inference.covariate.Effects;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.life.Families;
import org.unmask.life.Parameter;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/**
 * The likelihood of exponential components in systems of any design. A slot is a component's rate as a multiple of its
 * starting value, and not a logarithm, since the best rate may be zero or infinite: the bounds stand for that. Only a
 * rate that depends on covariates has its logarithm there, along which effects trade against it in a straight line.
 *
 * @param own the rates' slots
 * @param map those and then the effects' slots, with what is shared or fixed
 */
record RateLikelihood(RecordSets records, ParameterMap own, ParameterMap map, Execution execution)
        implements Likelihood<ComponentModel> {
    private static final Parameter RATE = new Parameter("rate", Parameter.Domain.NON_NEGATIVE, Parameter.Role.RATE);
    private static final Parameter REGRESSED_RATE = Parameter.positive("rate", Parameter.Role.RATE);
    private static final Bounds MULTIPLES = Bounds.between(1e-15, 1e9);
    private static final Bounds LOG_MULTIPLES = Bounds.between(-100, 100);

    /** What a rate that is fixed at 0 counts as. */
    private static final double LEAST_MULTIPLE = 1e-60;

    /** Without covariates. */
    static RateLikelihood of(MixedSystems systems, FixedValues fixed, Execution execution) {
        return of(RecordSets.of(systems, DesignMatrix.NONE), component -> false, fixed, execution);
    }

    /** @param isRegressed by component, the same for all that share a rate. The others' effects are 0 unless fixed */
    static RateLikelihood of(RecordSets records, IntPredicate isRegressed, FixedValues fixed, Execution execution) {
        MixedSystems systems = records.systems();
        double[] rates = systems.startingRates();
        double fallback = 1 / (systems.oldestAge() * systems.systems());
        List<ModelParameter> slots = new ArrayList<>();
        for (int j = 0; j < rates.length; j++) {
            double unit = rates[j] > 0 && Double.isFinite(rates[j]) ? rates[j] : fallback;
            String name = systems.components().get(j);
            slots.add(
                    isRegressed.test(j)
                            ? new ModelParameter(name, REGRESSED_RATE, j, Math.log(unit), 1)
                            : new ModelParameter(name, RATE, j, 0, unit));
        }
        ParameterMap own = ParameterMap.of(
                slots,
                Bounds.join(slots.stream()
                        .map(slot -> slot.isPositive() ? LOG_MULTIPLES : MULTIPLES)
                        .toList()));
        int effects = records.covariates().columns();
        ParameterMap map = records.covariates().extend(own);
        for (int rate = 0; rate < systems.rateCount(); rate++) {
            int[] sharing = systems.componentsOf(rate);
            map = map.sharing(sharing);
            for (int effect = 0; effect < effects; effect++) {
                int first = rates.length + effect;
                map = map.sharing(
                        IntStream.of(sharing).map(j -> first + j * effects).toArray());
            }
        }
        map = fixed.applyTo(map);
        for (int slot = rates.length; slot < map.slots().size(); slot++) {
            boolean isIdle = map.coordinateOf(slot) >= 0 && !isRegressed.test((slot - rates.length) / effects);
            map = isIdle ? map.fixingCoordinate(slot, 0) : map;
        }
        return new RateLikelihood(records, own, map, execution);
    }

    MixedSystems systems() {
        return records.systems();
    }

    RateLikelihood over(RecordSets others) {
        return new RateLikelihood(others, own, map, execution);
    }

    /** Tan's starting values. */
    double[] start() {
        return pointOf(systems().startingRates());
    }

    /**
     * The point nearest to these rates at which no free effect does anything. A rate that is not finite gets its unit.
     */
    double[] pointOf(double[] rates) {
        double[] slots = new double[map.slots().size()];
        for (int j = 0; j < rates.length; j++) {
            ModelParameter slot = own.slots().get(j);
            slots[j] = Double.isFinite(rates[j]) ? slot.coordinate(rates[j]) : slot.isPositive() ? 0 : 1;
        }
        return bounds().clamp(map.toPoint(slots));
    }

    /** The rate of each component at the use condition. */
    double[] rates(double[] point) {
        return ratesOfSlots(map.toSlots(point));
    }

    private double[] ratesOfSlots(double[] slots) {
        double[] rates = new double[own.slots().size()];
        Arrays.setAll(
                rates, j -> own.slots().get(j).value(isRegressed(j) ? slots[j] : Math.max(LEAST_MULTIPLE, slots[j])));
        return rates;
    }

    boolean isRegressed(int component) {
        return own.slots().get(component).isPositive();
    }

    /** The rate at which the slot of a component that is not regressed is 1. */
    double unit(int component) {
        return own.slots().get(component).slope();
    }

    @Override
    public Optional<ParameterMap> parameterMap() {
        return Optional.of(map);
    }

    @Override
    public Bounds bounds() {
        return map.bounds();
    }

    /** A component that is not regressed has no effects, unless one is fixed. */
    @Override
    public ComponentModel model(double[] point) {
        double[] slots = map.toSlots(point);
        double[] rates = ratesOfSlots(slots);
        List<String> names = systems().components();
        List<Component> components = IntStream.range(0, rates.length)
                .mapToObj(j -> new Component(names.get(j), Families.EXPONENTIAL.of(rates[j])))
                .toList();
        var model = new ComponentModel(components, systems().required());
        if (records.covariates().isEmpty()) {
            return model;
        }
        Effects effects = records.covariates().effects(names, slots);
        return model.withEffects(effects.of(IntStream.range(0, rates.length)
                .filter(j -> isRegressed(j)
                        || IntStream.range(0, records.covariates().columns())
                                .anyMatch(k -> effects.value(names.get(j), k) != 0))
                .mapToObj(names::get)
                .toList()));
    }

    @Override
    public double value(double[] point) {
        return sum(point, Detail.VALUE, (set, sum, rates) -> set.addTo(sum, rates, Detail.VALUE, execution))
                .logLikelihood;
    }

    @Override
    public Expansion expand(double[] point) {
        double[] slots = map.toSlots(point);
        DesignMatrix covariates = records.covariates();
        if (covariates.isEmpty()) {
            return map.carryBack(expandSlots(records.all(), slots));
        }
        Regression.Data sets = new Regression.Data() {
            @Override
            public int size() {
                return records.all().size();
            }

            @Override
            public double covariate(int set, int index) {
                return covariates.multiplier(records.all().get(set).row(), index);
            }

            @Override
            public Expansion expand(int set, double[] ownSlots) {
                return expandSlots(records.all().subList(set, set + 1), ownSlots);
            }
        };
        return map.carryBack(new Regression(own, covariates.effectNames(), sets, execution).expand(slots));
    }

    private Expansion expandSlots(List<RecordSets.AlikeRecords> sets, double[] slots) {
        double[] rates = ratesOfSlots(slots);
        var sum = new Equivalents(rates.length, Detail.CURVATURE);
        sets.forEach(set ->
                set.likelihood().addTo(sum, set.likelihood().design().select(rates), Detail.CURVATURE, execution));
        // The change of a slot that changes its log rate by 1.
        double[] steps = new double[rates.length];
        double[] gradient = new double[rates.length];
        double[][] hessian = new double[rates.length][rates.length];
        for (int i = 0; i < rates.length; i++) {
            steps[i] = isRegressed(i) ? 1 : Math.max(LEAST_MULTIPLE, slots[i]);
            gradient[i] = sum.failures[i] / steps[i] - sum.time[i] * (isRegressed(i) ? rates[i] : unit(i));
            for (int j = 0; j <= i; j++) {
                hessian[i][j] = sum.curvature[i][j] / (steps[i] * steps[j]);
                hessian[j][i] = hessian[i][j];
            }
            hessian[i][i] += isRegressed(i) ? gradient[i] : 0;
        }
        return new Expansion(sum.logLikelihood, gradient, hessian);
    }

    /** Adds one set of records to a sum, given the rates of its members. */
    @FunctionalInterface
    private interface Addition {
        void add(DesignLikelihood set, Equivalents sum, double[] rates);
    }

    private Equivalents sum(double[] point, Detail detail, Addition addition) {
        double[] slots = map.toSlots(point);
        var sum = new Equivalents(own.slots().size(), detail);
        for (RecordSets.AlikeRecords set : records.all()) {
            addition.add(set.likelihood(), sum, set.likelihood().design().select(ratesInRow(slots, set.row())));
        }
        return sum;
    }

    /** The rate of each component under the covariates of one of the {@link RecordSets}' rows. */
    double[] ratesInRow(double[] slots, int row) {
        double[] rates = ratesOfSlots(slots);
        int effects = records.covariates().columns();
        for (int effect = 0; effect < effects; effect++) {
            double multiplier = records.covariates().multiplier(row, effect);
            for (int j = 0; j < rates.length; j++) {
                rates[j] *= Math.exp(-multiplier * slots[rates.length + j * effects + effect]);
            }
        }
        return rates;
    }

    /** The E-step: each component's equivalent failures and time. */
    Equivalents equivalents(double[] point) {
        return sum(point, Detail.EQUIVALENTS, (set, sum, rates) -> set.addCompleteTo(sum, rates, execution));
    }

    /** One step of EM without covariates: each free rate becomes its equivalent failures over its equivalent time. */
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
