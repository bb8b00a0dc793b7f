package org.unmask.model.srp.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.unmask.execution.Execution;
import org.unmask.inference.Fit;
import org.unmask.inference.FixedValues;
import org.unmask.inference.ModelParameter;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Roots;

/**
 * A fleet in which no failure was seen, under a form whose one unknown sets the scale of life. The scale at which that
 * outcome has the probability 1 - confidence is an exact one-sided limit.
 */
public final class UnfailedFleet {
    private static final int PARTICLES = 2048;

    private final RenewalLikelihood likelihood;

    public UnfailedFleet(SocketFleet fleet, RenewalForm form, long seed, Execution execution) {
        likelihood = new RenewalLikelihood(fleet, form, new ParticleSampling(PARTICLES, seed), execution.quiet());
    }

    /** Whether the form leaves just that unknown. */
    public boolean hasOnlyScale() {
        List<ModelParameter> free = likelihood.form().map().free();
        return free.size() == 1
                && free.get(0).parameter().role().timePower() != 0
                && free.get(0).parameter().hasLogCoordinate();
    }

    /**
     * The likelihood, which has no maximum, where it is exp(-failures). For systems that were observed from new, so
     * many first failures are expected there.
     */
    public Fit<RenewalModel> expecting(double failures) {
        RenewalForm form = likelihood.form();
        double[] guess = form.pointOf(form.family().guess(1, 1, 1));
        DoubleFunction<double[]> atPace = pace -> {
            double[] point = guess.clone();
            Arrays.setAll(point, i -> form.map().free().get(i).parameter().stretched(guess[i], -Math.log(pace)));
            return likelihood.bounds().clamp(point);
        };
        double pace = Roots.invert(at -> -likelihood.value(atPace.apply(at)), failures, 1e-3);
        double[] point = atPace.apply(pace);
        if (failures >= 1 && !(Math.abs(likelihood.value(point) + failures) < failures / 10)) {
            throw new EstimationException("There are no failures, and with the fixed values that is likely under any"
                    + " scale, so there is no limit. Check them (" + FixedValues.FIX.option() + ").");
        }
        return new Fit<>(likelihood, new Maximum(point, likelihood.expand(point), true, 0));
    }
}
