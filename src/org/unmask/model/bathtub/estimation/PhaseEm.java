package org.unmask.model.bathtub.estimation;

import static org.unmask.model.bathtub.estimation.BathtubLikelihood.EARLY;
import static org.unmask.model.bathtub.estimation.BathtubLikelihood.RANDOM;
import static org.unmask.model.bathtub.estimation.BathtubLikelihood.WEAR_OUT;

import java.util.Arrays;
import java.util.List;
import org.unmask.data.history.PeriodCount;
import org.unmask.execution.Execution;
import org.unmask.inference.EmRun;
import org.unmask.inference.Fit;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Objective;

/**
 * One step of EM over the hidden phase of each failure. The E-step splits a failure among the phases in proportion to
 * their intensities. Q then separates: a phase's share is its part of the failures, and its shape maximises the sum of
 * their weighted log densities, whatever the windows of observation.
 */
record PhaseEm(BathtubLikelihood likelihood) {
    Fit<IntensityModel> fit(double[] start, Execution execution) {
        EmRun run = EmRun.of(likelihood, this::step, likelihood.bounds().clamp(start), execution);
        return new Fit<>(likelihood, run.maximum());
    }

    double[] step(double[] point) {
        double[] next = point.clone();
        for (int at : new int[] {EARLY, WEAR_OUT}) {
            double[] weights = failuresDueTo(at, point);
            next[at] = Arrays.stream(weights).sum() / likelihood.fleet.total();
            if (next[at] > 0) {
                var q = new ShapeObjective(likelihood, at, weights);
                Maximum shape = Maximiser.DEFAULT.maximise(q, new double[] {point[at + 1]});
                next[at + 1] = shape.point()[0];
            }
        }
        next[RANDOM] = Math.max(0, 1 - next[EARLY] - next[WEAR_OUT]);
        return next;
    }

    /** For each failure age in a phase, and then each period, how many of its failures are due to that phase. */
    private double[] failuresDueTo(int at, double[] point) {
        Phase phase = likelihood.phase(at);
        double[] counts = likelihood.fleet.exact().counts();
        List<PeriodCount> periods = likelihood.fleet.periods();
        double[] weights = new double[phase.to - phase.from + periods.size()];
        double scale = phase.hasFailures() ? point[at] * likelihood.normaliser(phase, point[at + 1]).value : 0;
        var kernel = new ShapeDerivatives();
        for (int i = phase.from; i < phase.to; i++) {
            phase.kernel(i, point[at + 1], kernel);
            weights[i - phase.from] = counts[i] * scale * kernel.value / (point[RANDOM] + scale * kernel.value);
        }
        var mixture = new PhaseMixture(likelihood, point);
        for (int k = 0; k < periods.size(); k++) {
            PeriodCount period = periods.get(k);
            double own = point[at] * mixture.ofPhase(at, period.since(), period.until()).value;
            weights[phase.to - phase.from + k] =
                    period.count() * own / mixture.integral(period.since(), period.until()).value;
        }
        return weights;
    }

    /** The part of Q that depends on one phase's shape. */
    private record ShapeObjective(BathtubLikelihood likelihood, int at, double[] weights) implements Objective {
        @Override
        public Bounds bounds() {
            Bounds all = likelihood.bounds();
            return Bounds.between(all.lower()[at + 1], all.upper()[at + 1]);
        }

        @Override
        public Expansion expand(double[] shape) {
            Phase phase = likelihood.phase(at);
            ShapeDerivatives divisor = likelihood.normaliser(phase, shape[0]);
            var kernel = new ShapeDerivatives();
            var sum = new ShapeDerivatives();
            for (int i = 0; i < weights.length; i++) {
                if (weights[i] > 0) {
                    ShapeDerivatives density = kernel;
                    if (i < phase.to - phase.from) {
                        phase.kernel(phase.from + i, shape[0], kernel);
                    } else {
                        PeriodCount period = likelihood.fleet.periods().get(i - (phase.to - phase.from));
                        density = phase.integral(period.since(), period.until(), shape[0]);
                    }
                    density.divide(divisor);
                    double slope = density.slope / density.value;
                    double curvature = density.curvature / density.value - slope * slope;
                    sum.add(weights[i], Math.log(density.value), slope, curvature);
                }
            }
            return new Expansion(sum.value, new double[] {sum.slope}, new double[][] {{sum.curvature}});
        }
    }
}
