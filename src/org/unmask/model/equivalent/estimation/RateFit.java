package org.unmask.model.equivalent.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.EmRun;
import org.unmask.inference.Fit;
import org.unmask.inference.FixedValues;
import org.unmask.inference.ProfileFromBound;
import org.unmask.inference.Resampling;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.Objective;
import org.unmask.numerics.StandardNormal;
import org.unmask.system.ComponentModel;

/** The components' rates by Tan's EM algorithm, from the paper's starting values. */
public final class RateFit {
    /** A rate of zero is drawn as if on test for at least this part of the component's mean time in a system. */
    private static final double LEAST_TIME_ON_TEST = 0.2;

    /** The components' rates at one iteration. */
    public record Iterate(double[] rates, double logLikelihood) {}

    private final MixedSystems systems;
    private final RateLikelihood likelihood;
    private final Fit<ComponentModel> fit;
    private final List<Iterate> steps;
    private Equivalents equivalents;

    private RateFit(RateLikelihood likelihood, Fit<ComponentModel> fit, List<Iterate> steps) {
        if (!Double.isFinite(fit.logLikelihood())) {
            throw new EstimationException("Constant failure rates give these records no likelihood. Check for ages"
                    + " that are far out of line with the others.");
        }
        this.systems = likelihood.systems();
        this.likelihood = likelihood;
        this.fit = fit;
        this.steps = steps;
    }

    /**
     * Some component must have failed, and a redundant system must not fail at age 0.
     *
     * @param covariates with the rows of one design after another. EM runs without them, and Newton's method adds them
     */
    public static RateFit of(MixedSystems systems, DesignMatrix covariates, FixedValues fixed, Execution execution) {
        if (systems.designs().stream().noneMatch(RateFit::seenWorking)) {
            throw new EstimationException("No system is known to have worked for any length of time, so the rates have"
                    + " no upper limit. Add the survivors, or the ages at which systems were last seen working.");
        }
        var likelihood = RateLikelihood.of(systems, fixed, execution);
        fixed.requireIn(covariates.extend(likelihood.own()));
        EmRun run = EmRun.of(likelihood, likelihood::step, likelihood.start(), execution);
        List<Iterate> steps = run.trace().stream()
                .map(step -> new Iterate(likelihood.rates(step.point()), step.logLikelihood()))
                .toList();
        var pooled = new RateFit(likelihood, new RateClimb(likelihood).from(run.maximum()), steps);
        if (covariates.isEmpty()) {
            return pooled;
        }
        RateClimb.Regressed regressed =
                RateClimb.regressed(pooled, RecordSets.of(systems, covariates), fixed, execution);
        return new RateFit(regressed.likelihood(), regressed.fit(), steps);
    }

    private static boolean seenWorking(SystemDesign design) {
        LifeData data = design.data();
        return design.known().latestFailure() > 0
                || IntStream.range(0, data.size()).anyMatch(row -> data.lastOk(row) > data.entry(row));
    }

    public MixedSystems systems() {
        return systems;
    }

    public Fit<ComponentModel> fit() {
        return fit;
    }

    public DesignMatrix covariates() {
        return likelihood.records().covariates();
    }

    /** The log-likelihood of the rows whose covariates pass a test. */
    public Objective ofRows(IntPredicate kept) {
        return likelihood.over(likelihood.records().only(kept));
    }

    private int coordinate(int component) {
        return likelihood.map().coordinateOf(component);
    }

    public boolean isFixed(int component) {
        return coordinate(component) < 0;
    }

    /** Whether the effects of covariates on a component were estimated. */
    public boolean isRegressed(int component) {
        return likelihood.isRegressed(component);
    }

    /** Whether the best rate of a component is zero, for which the model holds a negligible one. */
    public boolean isZero(int component) {
        int rate = coordinate(component);
        return rate >= 0
                && !isRegressed(component)
                && fit.maximum().point()[rate] <= likelihood.bounds().lower()[rate];
    }

    /** Whether the best rate of a component is infinite, for which the model holds a huge one. */
    public boolean isInfinite(int component) {
        int rate = coordinate(component);
        return rate >= 0
                && !isRegressed(component)
                && fit.maximum().point()[rate] >= likelihood.bounds().upper()[rate];
    }

    /** The lower profile-likelihood limit of a rate whose best value is infinite. */
    public double lowerLimitOfInfiniteRate(int component, double confidence) {
        int rate = coordinate(component);
        double largest = likelihood.bounds().upper()[rate];
        double[] best = fit.maximum().point();
        var search = new RateClimb(likelihood);
        return new ProfileFromBound(Math.pow(StandardNormal.criticalValue(confidence), 2) / 2, 0)
                .limit(
                        inverse -> search.maximiseHolding(rate, Math.min(1 / inverse, largest), best),
                        fit.logLikelihood(),
                        1)
                .map(limit -> likelihood.rates(limit.point())[component])
                .orElse(0.0);
    }

    /** See {@link MixedSystems#inseparableSets}. */
    public List<List<Integer>> inseparableSets() {
        return systems.inseparableSets(component -> !isFixed(component));
    }

    /** The start and each EM step, and then the maximum if Newton's method went further to a finite one. */
    public List<Iterate> trace() {
        List<Iterate> trace = new ArrayList<>(steps);
        boolean finite = IntStream.range(0, systems.components().size()).noneMatch(this::isInfinite);
        double gain = fit.logLikelihood() - steps.get(steps.size() - 1).logLikelihood;
        if (finite && (gain > RateClimb.REAL_GAIN || !covariates().isEmpty())) {
            trace.add(new Iterate(likelihood.rates(fit.maximum().point()), fit.logLikelihood()));
        }
        return trace;
    }

    /** At the maximum. They take a pass over the records, which is made once, and only if they are asked for. */
    public synchronized Equivalents equivalents() {
        if (equivalents == null) {
            equivalents = likelihood.equivalents(fit.maximum().point());
        }
        return equivalents;
    }

    /** What the fit says of single rows, design by design. */
    public List<FittedRows> rows() {
        double[] slots = likelihood.map().toSlots(fit.maximum().point());
        List<FittedRows> all = new ArrayList<>();
        int passed = 0;
        for (SystemDesign design : systems.designs()) {
            int first = passed;
            all.add(new FittedRows(design, row -> design.select(likelihood.ratesInRow(slots, first + row))));
            passed += design.data().size();
        }
        return all;
    }

    /** Whole systems, whatever their designs. */
    public Resampling<ComponentModel> resampling() {
        return new Resampling<>(RecordSets.counts(systems), counts -> {
            RateLikelihood drawn = likelihood.over(RecordSets.of(systems, covariates(), counts));
            Maximum end = Maximiser.DEFAULT.maximise(drawn, fit.maximum().point());
            return Optional.of(end).filter(Maximum::converged).map(found -> drawn.model(found.point()));
        });
    }

    /**
     * Equally likely models, for forecasts. The time on test of a rate of zero is minus the log-likelihood's slope. It
     * needs a floor, since it vanishes for a spare whose partners never fail.
     */
    public List<ComponentModel> draws(int count, long seed) {
        double[] slope = fit.maximum().expansion().gradient();
        double[] timeOnTest = new double[slope.length];
        for (int j = 0; j < systems.components().size(); j++) {
            if (isZero(j) && systems.systems(j) > 0) {
                int rate = coordinate(j);
                double floor =
                        LEAST_TIME_ON_TEST * likelihood.unit(j) * equivalents().time(j) / systems.systems(j);
                timeOnTest[rate] = Math.max(timeOnTest[rate], Math.max(-slope[rate], floor));
            }
        }
        return new RateDraws(fit, timeOnTest).draws(count, seed);
    }
}
