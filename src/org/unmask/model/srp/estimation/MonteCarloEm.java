package org.unmask.model.srp.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.Covariance;
import org.unmask.inference.EmRun;
import org.unmask.inference.Fit;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;

/**
 * Monte Carlo EM over the latent sockets (Rodrigues et al.). The plain M-step crawls when most information is missing,
 * so each step uses Louis's observed information instead, within a trust region. The number of draws starts small and
 * grows near the maximum, until the Monte Carlo error is a small part of the standard error or the budget is spent.
 */
record MonteCarloEm(RenewalLikelihood likelihood, Execution execution) {
    static final int PILOT_PARTICLES = 128;
    private static final int MOST_PARTICLES = 1 << 16;
    private static final double MOST_WORK = 5e8;
    private static final int MAX_ITERATIONS = 60;

    /** The aims for the Monte Carlo error: of the estimates in standard errors, and of the log-likelihood. */
    private static final double ESTIMATE_ERROR = 0.02;

    private static final double LOG_LIKELIHOOD_ERROR = 0.1;

    /** From within this many standard errors, Newton's step ends at the maximum to well within the aim. */
    private static final double LAST_STEP = 0.3;

    private static final double WIDEST_TRUST = 0.5;

    /** What one E-step found. */
    private record Step(TaylorPolynomial local, RenewalLikelihood.Sampled noise, ParticleSampling sampling) {
        double value() {
            return local.expansion().value();
        }

        EmRun.Step traced() {
            return new EmRun.Step(local.centre(), value());
        }
    }

    RenewalMaximum run(double[] start) {
        Step here = expect(likelihood.bounds().clamp(start), PILOT_PARTICLES, 0);
        if (!here.local.expansion().isFinite()) {
            throw new EstimationException(
                    "No assignment of the failures to sockets fits the starting values. Try another distribution.");
        }
        return climb(here, MOST_PARTICLES);
    }

    /** A rough maximum, with no more draws than at the start. It has not converged if that is impossible. */
    Maximum explore(double[] start) {
        return refine(start, PILOT_PARTICLES);
    }

    /** The maximum with so many draws at every step. */
    Maximum refine(double[] start, int particles) {
        Step first = expect(likelihood.bounds().clamp(start), particles, 0);
        return first.local.expansion().isFinite()
                ? climb(first, particles).fit().maximum()
                : new Maximum(start, first.local.expansion(), false, 0);
    }

    private RenewalMaximum climb(Step first, int mostParticles) {
        Step here = first;
        List<EmRun.Step> trace = new ArrayList<>(List.of(here.traced()));
        double trust = WIDEST_TRUST;
        for (int iteration = 1; iteration < MAX_ITERATIONS; iteration++) {
            execution.progress(1 - Math.pow(0.8, iteration), "Monte Carlo EM, iteration " + iteration);
            Maximum proposed = maximise(here, trust);
            // The length of the step in standard errors.
            double length = Math.sqrt(2 * Math.max(0, proposed.value() - here.value()));
            int particles = here.sampling.particles();
            if (length <= Math.max(LAST_STEP, 3 * estimateError(here))) {
                int needed = Math.min(mostParticles, particlesNeeded(here));
                if (needed <= 1.5 * particles && trust > WIDEST_TRUST / 100) {
                    return result(here, proposed.point(), true, iteration, trace);
                }
                particles = Math.max(particles, Math.min(needed, 32 * particles));
            }
            Step next = expect(proposed.point(), particles, iteration);
            double noise = 3 * Math.hypot(here.noise.error(), next.noise.error());
            if (next.local.expansion().isFinite() && next.value() >= here.value() - noise - LOG_LIKELIHOOD_ERROR) {
                here = next;
                trace.add(here.traced());
                trust = Math.min(WIDEST_TRUST, 2 * trust);
            } else {
                // The present value may have been a lucky draw, so draw it again.
                Step again = expect(here.local.centre(), particles, -iteration);
                here = again.local.expansion().isFinite() ? again : here;
                trust /= 4;
            }
        }
        return result(here, here.local.centre(), false, MAX_ITERATIONS, trace);
    }

    private Step expect(double[] point, int particles, int iteration) {
        var sampling = new ParticleSampling(
                particles, Seeds.split(likelihood.sampling().seed(), iteration));
        RenewalLikelihood.Sampled found = likelihood.with(sampling).sample(point);
        return new Step(new TaylorPolynomial(point, found.logLikelihood()), found, sampling);
    }

    private Maximum maximise(Step here, double trust) {
        double[] centre = here.local.centre();
        double[] reach =
                Arrays.stream(centre).map(x -> trust * Math.max(1, Math.abs(x))).toArray();
        Bounds allowed = likelihood.bounds();
        var box = new Bounds(allowed.move(centre, reach, -1), allowed.move(centre, reach, 1));
        return Maximiser.DEFAULT.maximise(here.local.within(box), centre);
    }

    /** The score's Monte Carlo variance summed over the axes of the covariance, which bounds it for any quantity. */
    private double estimateError(Step step) {
        double[] centre = step.local.centre();
        var ofScore = new TaylorPolynomial(centre, step.noise.variance());
        IntPredicate isFree = i -> !likelihood.bounds().touches(centre, i);
        List<double[]> axes = new Covariance(step.local.expansion().hessian(), isFree).axes();
        return Math.sqrt(axes.stream().mapToDouble(ofScore::curvature).sum());
    }

    private int particlesNeeded(Step step) {
        double excess = Math.max(estimateError(step) / ESTIMATE_ERROR, step.noise.error() / LOG_LIKELIHOOD_ERROR);
        double affordable = MOST_WORK / likelihood.fleet().workPerParticle();
        return (int) Math.min(affordable, step.sampling.particles() * excess * excess);
    }

    private RenewalMaximum result(
            Step last, double[] point, boolean converged, int iterations, List<EmRun.Step> trace) {
        var atMaximum = new TaylorPolynomial(point, last.local.at(point));
        var surface = new SampledSurface(likelihood.with(last.sampling), atMaximum);
        var fit = new Fit<>(surface, new Maximum(point, atMaximum.expansion(), converged, iterations));
        if (converged) {
            trace.add(new EmRun.Step(point, fit.logLikelihood()));
        }
        var errors = new RenewalMaximum.Errors(last.noise.error(), estimateError(last));
        return new RenewalMaximum(likelihood.with(last.sampling), fit, errors, trace);
    }
}
