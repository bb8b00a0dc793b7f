package org.unmask.model.srp.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.execution.Seeds;
import org.unmask.inference.EmRun;
import org.unmask.inference.Fit;
import org.unmask.inference.GuardedSearch;
import org.unmask.inference.ParameterMap;
import org.unmask.inference.Resampling;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Objective;

/** The maximum-likelihood lifetime of a fleet's parts, and the ways to fit it again. */
public final class RenewalMaximum {
    /**
     * Monte Carlo errors.
     *
     * @param ofLogLikelihood its standard error
     * @param ofEstimates the largest of any estimate, in units of that estimate's standard error
     */
    public record Errors(double ofLogLikelihood, double ofEstimates) {
        static final Errors NONE = new Errors(0, 0);
    }

    /**
     * What the search over an extended family adds.
     *
     * @param gains of its added parameters; empty if they have no maximum, or there are none
     * @param unguarded the same maximum, in all coordinates that a posterior may visit
     * @param admits whether a maximum of other data, within the same box, is an estimate
     */
    record Guard(Map<String, Double> gains, Fit<RenewalModel> unguarded, Predicate<Maximum> admits) {}

    /** Where the likelihood needed no draws but the repeats do, the draws times the failures come to this. */
    private static final int DRAWS_FOR_REPEATS = 400_000;

    private static final int MOST_DRAWS_FOR_REPEATS = 4096;

    /** With the draws of the last E-step. Where systems are sampled, the fit has a smooth stand-in for it. */
    private final RenewalLikelihood likelihood;

    private final Fit<RenewalModel> fit;
    private final Errors errors;
    private final List<EmRun.Step> trace;
    private final Guard guard;

    RenewalMaximum(RenewalLikelihood likelihood, Fit<RenewalModel> fit, Errors errors, List<EmRun.Step> trace) {
        this(likelihood, fit, errors, trace, new Guard(Map.of(), fit, Maximum::converged));
    }

    private RenewalMaximum(
            RenewalLikelihood likelihood, Fit<RenewalModel> fit, Errors errors, List<EmRun.Step> trace, Guard guard) {
        this.likelihood = likelihood;
        this.fit = fit;
        this.errors = errors;
        this.trace = List.copyOf(trace);
        this.guard = guard;
    }

    /** This maximum as a guarded search has judged it, after the steps that led to its start. */
    RenewalMaximum guarded(Maximum vetted, List<EmRun.Step> earlier, Guard by) {
        List<EmRun.Step> steps = Stream.concat(earlier.stream(), trace.stream()).toList();
        return new RenewalMaximum(likelihood, new Fit<>(fit.likelihood(), vetted), errors, steps, by);
    }

    public Fit<RenewalModel> fit() {
        return fit;
    }

    public RenewalForm form() {
        return likelihood.form();
    }

    public Errors errors() {
        return errors;
    }

    /** How many draws each sampled system had in the last E-step. */
    public int particles() {
        return likelihood.sampling().particles();
    }

    /** The start, each step that was taken, and the maximum. */
    public List<EmRun.Step> trace() {
        return trace;
    }

    /** See {@link Guard}. */
    public Map<String, Double> gains() {
        return guard.gains;
    }

    /** See {@link Guard}. */
    public Fit<RenewalModel> unguarded() {
        return guard.unguarded;
    }

    private boolean isSampled() {
        return likelihood.fleet().sampledSystems() > 0;
    }

    /** See {@link SocketFleet#repeatProbabilities}. */
    public List<double[]> repeatProbabilities(RenewalModel model, Execution execution) {
        ParticleSampling last = likelihood.sampling();
        long share = Math.min(
                MOST_DRAWS_FOR_REPEATS, DRAWS_FOR_REPEATS / likelihood.fleet().failures());
        int affordable = (int) Math.max(last.particles(), share);
        ParticleSampling sampling = isSampled() ? last : new ParticleSampling(affordable, last.seed());
        return likelihood.fleet().repeatProbabilities(model::lifeOf, sampling, execution);
    }

    /** The log-likelihood of some of the systems. If any is sampled, it is the Taylor polynomial at the maximum. */
    public Objective ofSystems(IntPredicate kept) {
        RenewalLikelihood some = likelihood.weighted(system -> kept.test(system) ? 1 : 0);
        double[] point = fit.maximum().point();
        return isSampled() ? new TaylorPolynomial(point, some.expand(point)).within(some.bounds()) : some;
    }

    /** The highest sampled log-likelihood under a map that fixes more; NaN if it is not found. */
    public double highestSampled(ParameterMap narrower) {
        double[] start = narrower.toPoint(form().map().toSlots(fit.maximum().point()));
        var search = new MonteCarloEm(likelihood.with(narrower), likelihood.execution());
        Maximum rough = search.explore(start);
        Maximum end = rough.converged() ? search.refine(rough.point(), particles()) : rough;
        return end.converged() ? end.value() : Double.NaN;
    }

    /** Whole systems, of which those with the same record are drawn together. */
    public Resampling<RenewalModel> resampling() {
        List<History> systems = likelihood.fleet().systems();
        int[] firsts = IntStream.range(0, systems.size())
                .filter(i -> i == 0 || History.BY_CONTENT.compare(systems.get(i - 1), systems.get(i)) != 0)
                .toArray();
        double[] counts = new double[firsts.length];
        Arrays.setAll(counts, k -> (k + 1 < firsts.length ? firsts[k + 1] : systems.size()) - firsts[k]);
        return new Resampling<>(counts, drawn -> {
            double[] weights = new double[systems.size()];
            for (int k = 0; k < firsts.length; k++) {
                Arrays.fill(weights, firsts[k], firsts[k] + (int) counts[k], drawn[k] / counts[k]);
            }
            return refit(weights);
        });
    }

    private Optional<RenewalModel> refit(double[] weights) {
        List<History> systems = likelihood.fleet().systems();
        if (IntStream.range(0, weights.length)
                .noneMatch(i -> weights[i] * systems.get(i).failureCount() > 0)) {
            return Optional.empty();
        }
        RenewalLikelihood weighted = likelihood.weighted(system -> weights[system]);
        double[] start = fit.maximum().point();
        // Each replicate has draws of its own, so that their errors do not shift all replicates one way.
        long seed = Seeds.split(likelihood.sampling().seed(), Arrays.hashCode(weights));
        Maximum end = isSampled()
                ? new MonteCarloEm(weighted.with(new ParticleSampling(0, seed)), likelihood.execution()).explore(start)
                : GuardedSearch.EXPLORE.maximise(weighted, start);
        return Optional.of(end).filter(guard.admits).map(found -> likelihood.model(found.point()));
    }
}
