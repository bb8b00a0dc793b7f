package org.unmask.model.equivalent.estimation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.EmRun;
import org.unmask.inference.Fit;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ProfileFromBound;
import org.unmask.inference.Wald;
import org.unmask.message.EstimationException;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.numerics.Maximiser;
import org.unmask.numerics.Maximum;
import org.unmask.numerics.StandardNormal;
import org.unmask.numerics.Vectors;
import org.unmask.system.ComponentModel;

/** The components' rates by Tan's EM algorithm, from the paper's starting values. */
public final class RateFit {
    /** How far apart the other starts put the rates, as a logarithm. */
    private static final double SPREAD = 2;

    private static final double REAL_GAIN = 1e-7;

    /** Less information than this on a log rate means that the search has found no peak. */
    private static final double FLAT = 1e-4;

    /** A rate of zero is drawn as if on test for at least this part of the component's mean time in a system. */
    private static final double LEAST_TIME_ON_TEST = 0.2;

    /** The components' rates at one iteration. */
    public record Iterate(double[] rates, double logLikelihood) {}

    private final MixedSystems systems;
    private final RateLikelihood likelihood;
    private final EmRun run;
    private final Fit<ComponentModel> fit;
    private final double[] rates;
    private Equivalents equivalents;

    /** The systems must include a failure, and a redundant one must not fail at age 0. */
    public RateFit(MixedSystems systems, Execution execution) {
        if (systems.designs().stream().noneMatch(design -> seenWorking(design.data()))) {
            throw new EstimationException("No system is known to have worked for any length of time, so the rates have"
                    + " no upper limit. Add the survivors, or the ages at which systems were last seen working.");
        }
        this.systems = systems;
        this.likelihood = RateLikelihood.of(systems, execution);
        this.run = EmRun.of(likelihood, likelihood::step, likelihood.start(), execution);
        this.fit = new Fit<>(likelihood, withInfiniteRatesOnBound(highestMaximum()));
        this.rates = likelihood.rates(fit.maximum().point());
        if (!Double.isFinite(fit.logLikelihood())) {
            throw new EstimationException("Constant failure rates give these records no likelihood. Check for ages"
                    + " that are far out of line with the others.");
        }
    }

    private static boolean seenWorking(LifeData data) {
        return IntStream.range(0, data.size()).anyMatch(row -> data.lastOk(row) > data.entry(row));
    }

    /**
     * Redundancy can give the likelihood several peaks, and EM keeps equal rates equal even on a saddle. So Newton's
     * method also starts from unequal rates, once ascending and once descending.
     */
    private Maximum highestMaximum() {
        Maximum best = run.maximum();
        int count = systems.rateCount();
        if (count == 1 || systems.designs().stream().allMatch(SystemDesign::isSeries)) {
            return best;
        }
        for (int side : new int[] {1, -1}) {
            double[] start = likelihood.start();
            for (int i = 0; i < count; i++) {
                start[i] *= Math.exp(side * SPREAD * (i / (count - 1.0) - 0.5));
            }
            Maximum end = Maximiser.DEFAULT.maximise(likelihood, start);
            if (end.value() > best.value() + REAL_GAIN) {
                best = new Maximum(end.point(), end.expansion(), end.converged(), best.iterations() + end.iterations());
            }
        }
        return best;
    }

    /** Where the likelihood rises for ever with a rate, the search stops anywhere. Such a rate is put on its bound. */
    private Maximum withInfiniteRatesOnBound(Maximum found) {
        Maximum best = found;
        for (int i = 0; i < found.point().length; i++) {
            double[] point = best.point().clone();
            double information = -best.expansion().hessian()[i][i] * point[i] * point[i];
            if (point[i] > 1 && information < FLAT) {
                point[i] = likelihood.bounds().upper()[i];
                Maximum end = maximiseHolding(i, point[i], point);
                if (end.value() > best.value() - REAL_GAIN) {
                    best = new Maximum(end.point(), end.expansion(), end.converged(), best.iterations());
                }
            }
        }
        return best;
    }

    private Maximum maximiseHolding(int coordinate, double value, double[] start) {
        return Maximiser.DEFAULT.maximise(likelihood.within(likelihood.bounds().holding(coordinate, value)), start);
    }

    /** Whether the best rate of a component is infinite, for which the model holds a huge one. */
    public boolean isInfinite(int component) {
        int rate = systems.rateOf()[component];
        return fit.maximum().point()[rate] >= likelihood.bounds().upper()[rate];
    }

    /** The lower profile-likelihood limit of a rate whose best value is infinite. */
    public double lowerLimitOfInfiniteRate(int component, double confidence) {
        int rate = systems.rateOf()[component];
        double largest = likelihood.bounds().upper()[rate];
        double[] best = fit.maximum().point();
        return new ProfileFromBound(Math.pow(StandardNormal.criticalValue(confidence), 2) / 2, 0)
                .limit(inverse -> maximiseHolding(rate, Math.min(1 / inverse, largest), best), fit.logLikelihood(), 1)
                .map(limit -> likelihood.rates(limit.point())[component])
                .orElse(0.0);
    }

    public MixedSystems systems() {
        return systems;
    }

    public Fit<ComponentModel> fit() {
        return fit;
    }

    /** Whether the best rate of a component is zero, for which the model holds a negligible one. */
    public boolean isZero(int component) {
        int rate = systems.rateOf()[component];
        return fit.maximum().point()[rate] <= likelihood.bounds().lower()[rate];
    }

    /** The start and each EM step, and then the maximum if Newton's method went further to a finite one. */
    public List<Iterate> trace() {
        List<Iterate> trace = new ArrayList<>();
        run.trace().forEach(step -> trace.add(new Iterate(likelihood.rates(step.point()), step.logLikelihood())));
        boolean finite = IntStream.range(0, rates.length).noneMatch(this::isInfinite);
        if (finite && fit.logLikelihood() > trace.get(trace.size() - 1).logLikelihood + REAL_GAIN) {
            trace.add(new Iterate(rates, fit.logLikelihood()));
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

    /** For a row with a failure, the probability that each member of its design was the one to stop the system. */
    public double[] causes(int design, int row) {
        DesignLikelihood records = likelihood.designs().get(design);
        return records.causes(row, records.design().select(rates));
    }

    /**
     * Equally likely models, for forecasts. The time on test of a rate of zero is minus the log-likelihood's slope. It
     * needs a floor, since it vanishes for a spare whose partners never fail.
     */
    public List<ComponentModel> draws(int count, long seed) {
        double[] slope = fit.maximum().expansion().gradient();
        double[] timeOnTest = new double[slope.length];
        for (int j = 0; j < rates.length; j++) {
            if (isZero(j) && systems.systems(j) > 0) {
                int rate = systems.rateOf()[j];
                double floor =
                        LEAST_TIME_ON_TEST * likelihood.unit(j) * equivalents().time(j) / systems.systems(j);
                timeOnTest[rate] = Math.max(timeOnTest[rate], Math.max(-slope[rate], floor));
            }
        }
        var normal = new RateDraws(fit, timeOnTest);
        double[] centre = new double[fit.dimension()];
        var peak = new Maximum(centre, normal.expand(centre), true, 0);
        return new Wald<>(new Fit<>(normal, peak), 0.5).draws(count, seed);
    }

    /**
     * The normal distribution from which rates are drawn, written as a likelihood so that {@link Wald} can draw from
     * it. A rate is drawn lognormal, so that it stays positive. One whose best value is zero is drawn as half a failure
     * in its time on test, as under Jeffreys's prior. A coordinate is the change of a log rate, or for a zero a
     * standard score.
     *
     * @param timeOnTest for each of the fit's coordinates that stands for a rate of zero, in its unit; 0 for the others
     */
    private record RateDraws(Fit<ComponentModel> fit, double[] timeOnTest) implements Likelihood<ComponentModel> {
        /** Caps at about 2 the standard deviation of a log rate on which the data say next to nothing. */
        private static final double LEAST_INFORMATION = 0.2;

        @Override
        public Bounds bounds() {
            return Bounds.join(Collections.nCopies(fit.dimension(), Bounds.between(-20, 20)));
        }

        @Override
        public Expansion expand(double[] change) {
            double[] best = fit.maximum().point();
            double[][] original = fit.maximum().expansion().hessian();
            double[][] hessian = new double[best.length][best.length];
            double[] gradient = new double[best.length];
            for (int i = 0; i < best.length; i++) {
                for (int j = 0; j < best.length; j++) {
                    hessian[i][j] = fit.isOnBound(i) || fit.isOnBound(j) ? 0 : original[i][j] * best[i] * best[j];
                }
                hessian[i][i] = fit.isOnBound(i) ? -1 : Math.min(hessian[i][i], -LEAST_INFORMATION);
                gradient[i] = Vectors.dot(hessian[i], change);
            }
            return new Expansion(Vectors.dot(gradient, change) / 2, gradient, hessian);
        }

        @Override
        public ComponentModel model(double[] change) {
            double[] point = fit.maximum().point().clone();
            for (int i = 0; i < point.length; i++) {
                double time = timeOnTest[i];
                point[i] = time > 0 ? point[i] + change[i] * change[i] / (2 * time) : point[i] * Math.exp(change[i]);
            }
            return fit.likelihood().model(fit.likelihood().bounds().clamp(point));
        }
    }
}
