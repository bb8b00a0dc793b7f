package org.unmask.model.equivalent.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.inference.Likelihood;
import org.unmask.life.Families;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.system.Component;
import org.unmask.system.ComponentModel;

/**
 * The likelihood of exponential components in systems of any design. A coordinate is a rate as a multiple of its
 * starting value, and not a logarithm, since the best rate may be zero or infinite: the bounds stand for that.
 */
final class RateLikelihood implements Likelihood<ComponentModel> {
    private static final double NEARLY_ZERO = 1e-15;
    private static final double NEARLY_INFINITE = 1e9;

    private final MixedSystems systems;
    private final List<DesignLikelihood> designs;
    private final Execution execution;
    private final double[] start;
    private final double[] unit;
    private final Bounds bounds;

    RateLikelihood(MixedSystems systems, Execution execution) {
        this.systems = systems;
        this.designs = systems.designs().stream().map(DesignLikelihood::of).toList();
        this.execution = execution;
        double[] rates = systems.startingRates();
        double fallback = 1 / (systems.oldestAge() * systems.systems());
        unit = Arrays.stream(rates)
                .map(rate -> rate > 0 && Double.isFinite(rate) ? rate : fallback)
                .toArray();
        start = Arrays.stream(rates).map(rate -> rate == 0 ? NEARLY_ZERO : 1).toArray();
        bounds = Bounds.join(Arrays.stream(rates)
                .mapToObj(rate -> Bounds.between(NEARLY_ZERO, NEARLY_INFINITE))
                .toList());
    }

    double[] start() {
        return start.clone();
    }

    /** The rate of each component. */
    double[] rates(double[] point) {
        return Arrays.stream(systems.rateOf())
                .mapToDouble(rate -> unit[rate] * point[rate])
                .toArray();
    }

    @Override
    public Bounds bounds() {
        return bounds;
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
        return sum(point, Detail.VALUE).logLikelihood;
    }

    @Override
    public Expansion expand(double[] point) {
        Equivalents sum = sum(point, Detail.CURVATURE);
        int[] rateOf = systems.rateOf();
        double[] gradient = new double[point.length];
        double[][] hessian = new double[point.length][point.length];
        for (int i = 0; i < rateOf.length; i++) {
            int a = rateOf[i];
            gradient[a] += sum.failures[i] / point[a] - sum.time[i] * unit[a];
            for (int j = 0; j <= i; j++) {
                int b = rateOf[j];
                double entry = sum.curvature[i][j] / (point[a] * point[b]);
                hessian[a][b] += entry;
                hessian[b][a] += j < i ? entry : 0;
            }
        }
        return new Expansion(sum.logLikelihood, gradient, hessian);
    }

    private Equivalents sum(double[] point, Detail detail) {
        double[] rates = rates(point);
        var sum = new Equivalents(rates.length, detail);
        for (int d = 0; d < designs.size(); d++) {
            designs.get(d).addTo(sum, systems.designs().get(d).select(rates), detail, execution);
        }
        return sum;
    }

    /** The E-step: each component's equivalent failures and time. */
    Equivalents equivalents(double[] point) {
        double[] rates = rates(point);
        var sum = new Equivalents(rates.length, Detail.EQUIVALENTS);
        for (int d = 0; d < designs.size(); d++) {
            designs.get(d).addCompleteTo(sum, systems.designs().get(d).select(rates), execution);
        }
        return sum;
    }

    /** One step of EM: each rate becomes its equivalent failures over its equivalent time. */
    double[] step(double[] point) {
        Equivalents equivalents = equivalents(point);
        double[] failures = new double[point.length];
        double[] time = new double[point.length];
        for (int j = 0; j < systems.rateOf().length; j++) {
            failures[systems.rateOf()[j]] += equivalents.failures[j];
            time[systems.rateOf()[j]] += equivalents.time[j];
        }
        return IntStream.range(0, point.length)
                .mapToDouble(rate -> time[rate] > 0 ? failures[rate] / time[rate] / unit[rate] : point[rate])
                .toArray();
    }

    double[] causes(int design, int row, double[] rates) {
        return designs.get(design).causes(row, systems.designs().get(design).select(rates));
    }
}
