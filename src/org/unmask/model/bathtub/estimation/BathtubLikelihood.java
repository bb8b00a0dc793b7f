package org.unmask.model.bathtub.estimation;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.unmask.data.history.AgeSpan;
import org.unmask.data.history.PeriodCount;
import org.unmask.inference.Likelihood;
import org.unmask.life.Jet;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;

/**
 * The likelihood at fixed change points, written as a mixture. Each phase has a density over the observed time and a
 * share: its expected failures as a part of the n observed. Then
 *
 * <pre>log L = sum over failures of log(n sum of share density) - n sum of shares,</pre>
 *
 * where a failure that is counted by period has the integral over its period in place of the density. That is
 * concave in the shares, has no time unit, and stays well conditioned where eta1 or eta2 runs away. The
 * coordinates of a phase without failures are held by their bounds. A share is no parameter of the model, since its
 * meaning depends on the fleet, the shape and the change point; so this likelihood has no parameter map.
 */
final class BathtubLikelihood implements Likelihood<IntensityModel> {
    /**
     * The coordinates are the shares of the three phases; the last two are each followed by their shape. The frailty's
     * variance comes last, if there is one.
     */
    static final int RANDOM = 0;

    static final int EARLY = 1;
    static final int WEAR_OUT = 3;
    static final int VARIANCE = 5;

    /** The shapes stay this far from 1, so that the paper's parameters exist. */
    static final double MARGIN = 1e-4;

    static final double LEAST_BETA1 = 0.01;

    final PooledFleet fleet;
    private final EarlyPhase early;
    private final WearOutPhase wearOut;
    private final boolean hasFrailty;
    private final Bounds bounds;
    private final double failuresBetween;

    BathtubLikelihood(PooledFleet fleet, EarlyPhase early, WearOutPhase wearOut, IntensityAssumptions assumptions) {
        this.fleet = fleet;
        this.early = early;
        this.wearOut = wearOut;
        this.hasFrailty = assumptions.frailty();
        double[] lower = {0, 0, LEAST_BETA1, 0, 1 + MARGIN, 0};
        double[] upper = {Double.POSITIVE_INFINITY, 0, LEAST_BETA1, 0, 1 + MARGIN, GammaFrailty.LARGEST_VARIANCE};
        if (early.hasFailures()) {
            upper[EARLY] = Double.POSITIVE_INFINITY;
            upper[EARLY + 1] = 1 - MARGIN;
        }
        if (wearOut.hasFailures()) {
            upper[WEAR_OUT] = Double.POSITIVE_INFINITY;
            upper[WEAR_OUT + 1] = assumptions.maxBeta2();
        }
        BiConsumer<Integer, Double> hold = (coordinate, value) -> {
            lower[coordinate] = value;
            upper[coordinate] = value;
        };
        assumptions
                .valueOf(IntensityParameter.ETA0)
                .ifPresent(eta0 -> hold.accept(RANDOM, fleet.exposure() / (eta0 * fleet.total())));
        assumptions.valueOf(IntensityParameter.BETA1).ifPresent(beta1 -> hold.accept(EARLY + 1, beta1));
        assumptions.valueOf(IntensityParameter.BETA2).ifPresent(beta2 -> hold.accept(WEAR_OUT + 1, beta2));
        assumptions.valueOf(IntensityParameter.FRAILTY_VARIANCE).ifPresent(variance -> hold.accept(VARIANCE, variance));
        int dimension = hasFrailty ? VARIANCE + 1 : VARIANCE;
        this.bounds = new Bounds(Arrays.copyOf(lower, dimension), Arrays.copyOf(upper, dimension));

        double between = 0;
        for (int i = early.to; i < wearOut.from; i++) {
            between += fleet.exact().counts()[i];
        }
        this.failuresBetween = between;
    }

    /** The phase whose share is the given coordinate. */
    Phase phase(int share) {
        return share == EARLY ? early : wearOut;
    }

    /** The divisor that turns a phase's kernel into its density, relative to that of the random failures. */
    ShapeDerivatives normaliser(Phase phase, double shape) {
        ShapeDerivatives divisor = phase.integral(shape).asDivisor();
        divisor.value *= fleet.exposure();
        return divisor;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public IntensityModel model(double[] point) {
        double n = fleet.total();
        IntensityModel model = new BathtubModel(
                n * point[RANDOM] / fleet.exposure(),
                early.model(n * point[EARLY], point[EARLY + 1]),
                wearOut.model(n * point[WEAR_OUT], point[WEAR_OUT + 1]));
        return (hasFrailty ? model.withFrailty(point[VARIANCE]) : model).withEffects(fleet.effects());
    }

    @Override
    public Expansion expand(double[] point) {
        double n = fleet.total();
        int dimension = point.length;
        double[] gradient = Arrays.copyOf(new double[] {-n, -n, 0, -n}, dimension);
        double[][] hessian = new double[dimension][dimension];
        double value =
                fleet.offset() + n * (Math.log(n / fleet.exposure()) - point[RANDOM] - point[EARLY] - point[WEAR_OUT]);

        if (failuresBetween > 0) {
            value += failuresBetween * Math.log(point[RANDOM]);
            gradient[RANDOM] += failuresBetween / point[RANDOM];
            hessian[RANDOM][RANDOM] -= failuresBetween / (point[RANDOM] * point[RANDOM]);
        }
        value += addPhase(EARLY, point, gradient, hessian) + addPhase(WEAR_OUT, point, gradient, hessian);
        if (hasFrailty || !fleet.periods().isEmpty()) {
            Jet counted = ofCounts(point);
            value += counted.value;
            counted.addGradientTo(1, gradient, 0);
            for (int i = 0; i < dimension; i++) {
                for (int j = 0; j <= i; j++) {
                    hessian[i][j] += counted.curvature(i, j);
                }
            }
        }
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j < i; j++) {
                hessian[j][i] = hessian[i][j];
            }
        }
        return new Expansion(value, gradient, hessian);
    }

    /** What the counts by period add, and what frailty changes in the probability of each system's count. */
    private Jet ofCounts(double[] point) {
        var mixture = new PhaseMixture(this, point);
        var sum = new Jet(point.length);
        for (PeriodCount period : fleet.periods()) {
            sum.add(
                    period.count(),
                    mixture.integral(period.since(), period.until()).log());
        }
        for (PooledFleet.LikeSystems systems : fleet.systems()) {
            var expected = new Jet(point.length);
            for (AgeSpan window : systems.windows()) {
                expected.add(fleet.total() / fleet.exposure(), mixture.integral(window.from(), window.to()));
            }
            sum.add(systems.count(), GammaFrailty.logFactor(systems.failures(), expected, VARIANCE, point[VARIANCE]));
            sum.add(systems.count(), expected);
        }
        return sum;
    }

    /** Adds the derivatives of the failures in one phase, below the diagonal, and returns their log-likelihood. */
    private double addPhase(int at, double[] point, double[] gradient, double[][] hessian) {
        Phase phase = phase(at);
        if (!phase.hasFailures()) {
            return 0;
        }
        double[] counts = fleet.exact().counts();
        double share = point[at];
        ShapeDerivatives divisor = normaliser(phase, point[at + 1]);
        var density = new ShapeDerivatives();
        double value = 0;
        for (int i = phase.from; i < phase.to; i++) {
            phase.kernel(i, point[at + 1], density);
            density.divide(divisor);
            double mixture = point[RANDOM] + share * density.value;
            double inverse = 1 / mixture;
            double weight = counts[i] * inverse;
            double byShare = density.value * inverse;
            double byShape = share * density.slope * inverse;
            value += counts[i] * Math.log(mixture);
            gradient[RANDOM] += weight;
            gradient[at] += counts[i] * byShare;
            gradient[at + 1] += counts[i] * byShape;
            hessian[RANDOM][RANDOM] -= weight * inverse;
            hessian[at][RANDOM] -= weight * byShare;
            hessian[at + 1][RANDOM] -= weight * byShape;
            hessian[at][at] -= counts[i] * byShare * byShare;
            hessian[at + 1][at] += weight * density.slope - counts[i] * byShare * byShape;
            hessian[at + 1][at + 1] += weight * share * density.curvature - counts[i] * byShape * byShape;
        }
        return value;
    }
}
