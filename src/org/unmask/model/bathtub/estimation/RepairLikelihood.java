package org.unmask.model.bathtub.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.gamma.LogGamma;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.execution.Execution;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ModelParameter;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Regression;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.covariate.RegressionLikelihood;
import org.unmask.life.Jet;
import org.unmask.life.Parameter;
import org.unmask.model.bathtub.estimation.BathtubModel.Early;
import org.unmask.model.bathtub.estimation.BathtubModel.WearOut;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;

/**
 * The power law or the constant rate, system by system, with frailty and imperfect repair. The slots are the logarithms
 * of the shape, if there is one, and of scale / unit; then the age kept and the frailty's variance, if there are any.
 * Failures at one age in a system share one repair, or the likelihood would have no bound as the age kept goes to 0.
 */
final class RepairLikelihood implements RegressionLikelihood.RowLikelihood {
    private static final Parameter SHAPE = Parameter.positive("shape", Parameter.Role.EXPONENT);
    private static final Parameter SCALE = Parameter.positive("scale", Parameter.Role.SCALE);
    private static final Parameter ETA0 = Parameter.positive("eta0", Parameter.Role.SCALE);
    private static final Parameter AGE_KEPT =
            new Parameter(IntensityParameter.AGE_KEPT.id(), Parameter.Domain.PROBABILITY, Parameter.Role.SHARE);
    private static final Parameter VARIANCE = new Parameter(
            IntensityParameter.FRAILTY_VARIANCE.id(), Parameter.Domain.NON_NEGATIVE, Parameter.Role.SHAPE);

    private final List<History> fleet;
    private final IntensityAssumptions assumptions;
    private final double unit;
    private final boolean hasShape;
    private final int scaleAt;
    private final ParameterMap map;

    /** For each system, the sum of log(age / unit) over its failures of known age. */
    private final double[] sumsOfLogs;

    RepairLikelihood(List<History> fleet, boolean hasShape, IntensityAssumptions assumptions) {
        this.fleet = fleet;
        this.assumptions = assumptions;
        this.hasShape = hasShape;
        unit = fleet.stream().mapToDouble(History::end).max().orElseThrow();
        scaleAt = hasShape ? 1 : 0;
        sumsOfLogs = fleet.stream()
                .mapToDouble(system -> hasShape
                        ? Arrays.stream(system.failures())
                                .map(age -> Math.log(age / unit))
                                .sum()
                        : 0)
                .toArray();
        Map<Parameter, Bounds> slots = new LinkedHashMap<>();
        if (hasShape) {
            slots.put(SHAPE, PowerLawLikelihood.SHAPES);
        }
        slots.put(hasShape ? SCALE : ETA0, SCALE.bounds());
        if (isImperfect()) {
            slots.put(AGE_KEPT, AGE_KEPT.bounds());
        }
        if (assumptions.frailty()) {
            slots.put(VARIANCE, Bounds.between(0, GammaFrailty.LARGEST_VARIANCE));
        }
        List<ModelParameter> parameters = new ArrayList<>();
        slots.keySet().forEach(each -> parameters.add(ModelParameter.of("", each, parameters.size(), unit)));
        map = ParameterMap.of(parameters, Bounds.join(List.copyOf(slots.values())));
    }

    private boolean isImperfect() {
        return assumptions.repair() != RepairEffect.MINIMAL;
    }

    /** The likelihood of the parameters and effects that are not fixed, in which each system counts so many times. */
    Likelihood<IntensityModel> weighted(DesignMatrix design, IntToDoubleFunction weights, Execution execution) {
        ParameterMap free = assumptions.fixed().applyTo(design.extend(map));
        if (!design.isEmpty()) {
            return RegressionLikelihood.of(design, map, this, this::model, execution)
                    .with(free)
                    .weighted(weights);
        }
        var systems = new Regression.Data() {
            @Override
            public int size() {
                return fleet.size();
            }

            @Override
            public double covariate(int row, int index) {
                throw new IndexOutOfBoundsException(index);
            }

            @Override
            public Expansion expand(int row, double[] slots) {
                return RepairLikelihood.this.expand(row, slots);
            }

            @Override
            public double weight(int row) {
                return weights.applyAsDouble(row);
            }
        };
        return free.likelihood(new Regression(map, List.of(), systems, execution), this::model);
    }

    IntensityModel model(double[] slots) {
        double scale = unit * Math.exp(slots[scaleAt]);
        IntensityModel model = hasShape
                ? new PowerLawModel(Math.exp(slots[0]), scale)
                : new BathtubModel(1 / scale, Early.ABSENT, WearOut.ABSENT);
        model = isImperfect() ? model.withRepair(assumptions.repair(), slots[scaleAt + 1]) : model;
        return assumptions.frailty() ? model.withFrailty(slots[slots.length - 1]) : model;
    }

    /** The slots with these values, as far as it has them, and the scale that expects as many failures as were seen. */
    double[] start(double shape, double ageKept, double variance) {
        double[] slots = new double[map.slots().size()];
        double exponent = hasShape ? shape : 1;
        slots[0] = Math.log(exponent);
        if (isImperfect()) {
            slots[scaleAt + 1] = ageKept;
        }
        if (assumptions.frailty()) {
            slots[slots.length - 1] = variance;
        }
        IntensityModel model = model(slots);
        double expected = fleet.stream()
                .mapToDouble(system -> SystemState.after(system, model).expected())
                .sum();
        slots[scaleAt] = Math.log(expected
                        / fleet.stream().mapToDouble(History::failureCount).sum())
                / exponent;
        return slots;
    }

    @Override
    public Expansion expand(int row, double[] slots) {
        History system = fleet.get(row);
        var terms = new Terms(slots);
        if (isImperfect()) {
            terms.addImperfect(system, variable(slots, scaleAt + 1));
        } else {
            terms.addMinimal(system, sumsOfLogs[row]);
        }
        int last = slots.length - 1;
        Jet survival = assumptions.frailty()
                ? GammaFrailty.logFactor(system.failureCount(), terms.expected, last, slots[last])
                : terms.expected.times(-1);
        return terms.ofFailures.plus(survival).toExpansion();
    }

    private static Jet variable(double[] slots, int at) {
        var jet = new Jet(slots.length);
        jet.value = slots[at];
        jet.addSlope(at, 1);
        return jet;
    }

    /** The two sums that make up one system's log-likelihood. */
    private final class Terms {
        private final Jet shape;
        private final Jet logShape;
        private final Jet logScale;
        private final Jet ofFailures;
        private final Jet expected;

        Terms(double[] slots) {
            logShape = hasShape ? variable(slots, 0) : new Jet(slots.length);
            shape = logShape.exp();
            logScale = variable(slots, scaleAt);
            ofFailures = new Jet(slots.length);
            expected = new Jet(slots.length);
        }

        void addMinimal(History system, double sumOfLogs) {
            int count = system.failures().length;
            addFailures(count, constant(sumOfLogs));
            for (PeriodCount period : system.periods()) {
                ofFailures.add(
                        period.count(), between(period.since(), period.until()).log());
                ofFailures.value -= LogGamma.value(period.count() + 1.0);
            }
            system.windows().forEach(window -> expected.add(1, between(window.from(), window.to())));
        }

        void addImperfect(History system, Jet ageKept) {
            double[] ages = system.failures();
            Jet afterRepair = constant(0);
            double repairedAt = 0;
            for (int next = 0; next < ages.length; ) {
                double age = ages[next];
                int first = next;
                while (next < ages.length && ages[next] == age) {
                    next++;
                }
                Jet atFailure = afterRepair.plus((age - repairedAt) / unit);
                addFailures(next - first, atFailure.log().times(next - first));
                expected.add(1, upTo(atFailure).minus(upTo(afterRepair)));
                afterRepair = assumptions.repair() == RepairEffect.KIJIMA1
                        ? ageKept.times(age / unit)
                        : ageKept.times(atFailure);
                repairedAt = age;
            }
            expected.add(
                    1,
                    upTo(afterRepair.plus((system.end() - repairedAt) / unit)).minus(upTo(afterRepair)));
        }

        /**
         * Adds the log intensities of failures, given the sum of the logarithms of their virtual ages over the unit.
         */
        private void addFailures(int count, Jet sumOfLogs) {
            ofFailures.add(count, logShape.minus(shape.times(logScale)).plus(-Math.log(unit)));
            ofFailures.add(1, shape.plus(-1).times(sumOfLogs));
        }

        private Jet between(double from, double to) {
            return upTo(constant(to / unit)).minus(upTo(constant(from / unit)));
        }

        /** The expected failures up to a virtual age over the unit. */
        private Jet upTo(Jet age) {
            return age.value > 0 ? shape.times(age.log().minus(logScale)).exp() : constant(0);
        }

        private Jet constant(double value) {
            return new Jet(shape.dimension()).plus(value);
        }
    }
}
