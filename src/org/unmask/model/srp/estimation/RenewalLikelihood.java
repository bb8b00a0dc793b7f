package org.unmask.model.srp.estimation;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.unmask.execution.Execution;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ParameterMap;
import org.unmask.kind.covariate.RegressionLikelihood;
import org.unmask.life.Jet;
import org.unmask.life.Lifetime;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;

/**
 * The likelihood of a fleet under one form. It is smooth only if no system is sampled.
 *
 * @param weights how often each system counts
 */
record RenewalLikelihood(
        SocketFleet fleet,
        RenewalForm form,
        IntToDoubleFunction weights,
        ParticleSampling sampling,
        Execution execution)
        implements Likelihood<RenewalModel> {
    /**
     * An evaluation with its Monte Carlo error.
     *
     * @param variance that of the log-likelihood as its value, and the covariance of the score as its Hessian
     */
    record Sampled(Expansion logLikelihood, Expansion variance) {
        /** The standard error of the log-likelihood. */
        double error() {
            return Math.sqrt(variance.value());
        }
    }

    /** Every system counts once. */
    RenewalLikelihood(SocketFleet fleet, RenewalForm form, ParticleSampling sampling, Execution execution) {
        this(fleet, form, system -> 1, sampling, execution);
    }

    @Override
    public Bounds bounds() {
        return form.map().bounds();
    }

    @Override
    public RenewalModel model(double[] point) {
        double[] slots = form.map().toSlots(point);
        Lifetime life = form.family().at(slots, 0).rescaled(fleet.oldestAge());
        return new RenewalModel(
                life, fleet.sockets(), form.design().effects(form.own().components(), slots));
    }

    @Override
    public Optional<ParameterMap> parameterMap() {
        return Optional.of(form.map());
    }

    @Override
    public Expansion expand(double[] point) {
        return form.design().isEmpty()
                ? sample(point).logLikelihood
                : regressed(
                        point,
                        weights,
                        (system, slots) ->
                                ofSystem(system, slots).logLikelihood().toExpansion());
    }

    @Override
    public double value(double[] point) {
        double[] values = fleet.logLikelihoods(model(point)::lifeOf, sampling, execution);
        return IntStream.range(0, values.length)
                .filter(system -> weights.applyAsDouble(system) > 0)
                .mapToDouble(system -> weights.applyAsDouble(system) * values[system])
                .sum();
    }

    /** A variance has no slope, so the chain rule of a Hessian carries it as a covariance must be carried. */
    Sampled sample(double[] point) {
        ParameterMap map = form.map();
        if (form.design().isEmpty()) {
            LikelihoodContribution sum =
                    fleet.expand(form.family().at(map.toSlots(point), 0), weights, sampling, execution);
            return new Sampled(
                    map.carryBack(sum.logLikelihood().toExpansion()),
                    map.carryBack(sum.variance().toExpansion()));
        }
        Jet[] variances = new Jet[fleet.size()];
        Expansion logLikelihood = regressed(point, weights, (system, slots) -> {
            LikelihoodContribution own = ofSystem(system, slots);
            variances[system] = own.variance();
            return own.logLikelihood().toExpansion();
        });
        IntToDoubleFunction squared = system -> Math.pow(weights.applyAsDouble(system), 2);
        return new Sampled(
                logLikelihood, regressed(point, squared, (system, slots) -> variances[system].toExpansion()));
    }

    private LikelihoodContribution ofSystem(int system, double[] slots) {
        return fleet.expand(system, form.family().at(slots, 0), sampling, execution);
    }

    private Expansion regressed(double[] point, IntToDoubleFunction counts, RegressionLikelihood.RowLikelihood terms) {
        Function<double[], RenewalModel> atUse = slots -> model(point);
        return new RegressionLikelihood<>(form.design(), form.own(), form.map(), terms, atUse, counts, execution)
                .expand(point);
    }

    RenewalLikelihood with(ParticleSampling other) {
        return new RenewalLikelihood(fleet, form, weights, other, execution);
    }

    RenewalLikelihood with(ParameterMap other) {
        return new RenewalLikelihood(fleet, form.with(other), weights, sampling, execution);
    }

    @Override
    public RenewalLikelihood within(Bounds box) {
        return with(form.map().within(box));
    }

    RenewalLikelihood weighted(IntToDoubleFunction others) {
        return new RenewalLikelihood(fleet, form, others, sampling, execution);
    }
}
