package org.unmask.model.srp.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.unmask.inference.EmRun;
import org.unmask.inference.Fit;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Objective;

/** Newton's method on an exact likelihood, with a record of the points by which it rose. It serves one thread. */
final class TracedClimb implements Objective {
    private final RenewalLikelihood likelihood;
    private final List<EmRun.Step> steps = new ArrayList<>();

    private TracedClimb(RenewalLikelihood likelihood) {
        this.likelihood = likelihood;
    }

    /** Climbs from every start and keeps the highest end. Throws {@link EstimationException} if none is possible. */
    static RenewalMaximum highest(RenewalLikelihood likelihood, List<double[]> starts) {
        return starts.stream()
                .map(start -> new TracedClimb(likelihood).from(start))
                .filter(end -> Double.isFinite(end.fit().logLikelihood()))
                .max(Comparator.comparingDouble(end -> end.fit().logLikelihood()))
                .orElseThrow(() -> new EstimationException(
                        "The model gives these data no likelihood at any starting value. Try another distribution."));
    }

    private RenewalMaximum from(double[] start) {
        Maximum end = Maximiser.DEFAULT.maximise(this, start);
        steps.removeIf(step -> step.logLikelihood() >= end.value());
        steps.add(new EmRun.Step(end.point(), end.value()));
        return new RenewalMaximum(likelihood, new Fit<>(likelihood, end), RenewalMaximum.Errors.NONE, steps);
    }

    @Override
    public Bounds bounds() {
        return likelihood.bounds();
    }

    @Override
    public Expansion expand(double[] point) {
        Expansion found = likelihood.expand(point);
        if (found.isFinite()
                && (steps.isEmpty()
                        || found.value() > steps.get(steps.size() - 1).logLikelihood())) {
            steps.add(new EmRun.Step(point.clone(), found.value()));
        }
        return found;
    }
}
