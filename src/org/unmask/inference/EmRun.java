package org.unmask.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.unmask.execution.Execution;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Objective;

/**
 * EM steps until they gain no more, and then Newton's method. EM crawls where most information is missing and never
 * quite reaches a bound, so Newton's method goes the rest of the way; elsewhere it only confirms the maximum.
 *
 * @param trace the start, and the point after each EM step
 * @param maximum where Newton's method ended; its iterations count the steps of both
 */
public record EmRun(List<Step> trace, Maximum maximum) {
    private static final double NEGLIGIBLE_GAIN = 1e-9;
    private static final int MAX_STEPS = 100;

    /** A point on the way, with its observed-data log-likelihood. */
    public record Step(double[] point, double logLikelihood) {}

    public static EmRun of(Objective likelihood, UnaryOperator<double[]> step, double[] start, Execution execution) {
        var here = new Step(start, likelihood.value(start));
        List<Step> trace = new ArrayList<>(List.of(here));
        for (double gain = 1; gain > NEGLIGIBLE_GAIN && trace.size() <= MAX_STEPS; ) {
            execution.checkCancelled();
            double[] point = likelihood.bounds().clamp(step.apply(here.point));
            var next = new Step(point, likelihood.value(point));
            if (!Double.isFinite(next.logLikelihood)) {
                break;
            }
            gain = next.logLikelihood - here.logLikelihood;
            here = next;
            trace.add(here);
        }
        Maximum end = Maximiser.DEFAULT.maximise(likelihood, here.point);
        int iterations = trace.size() - 1 + end.iterations();
        return new EmRun(List.copyOf(trace), new Maximum(end.point(), end.expansion(), end.converged(), iterations));
    }
}
