package org.unmask.model.srp.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ParameterMap;
import org.unmask.life.Family;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;

/** The likelihood of a fleet under one family. It is smooth only if no system is sampled. */
record RenewalLikelihood(SocketFleet fleet, Family family, ParticleSampling sampling, Execution execution)
        implements Likelihood<RenewalModel> {
    @Override
    public Bounds bounds() {
        return family.bounds();
    }

    @Override
    public RenewalModel model(double[] point) {
        return new RenewalModel(family.at(point, 0).rescaled(fleet.oldestAge()), fleet.sockets());
    }

    @Override
    public Optional<ParameterMap> parameterMap() {
        return Optional.of(ParameterMap.of(List.of(""), List.of(family), fleet.oldestAge()));
    }

    @Override
    public Expansion expand(double[] point) {
        return contribution(point).logLikelihood().toExpansion();
    }

    @Override
    public double value(double[] point) {
        return Arrays.stream(fleet.logLikelihoods(model(point).life(), sampling, execution))
                .sum();
    }

    LikelihoodContribution contribution(double[] point) {
        return fleet.expand(family.at(point, 0), sampling, execution);
    }

    RenewalLikelihood with(ParticleSampling other) {
        return new RenewalLikelihood(fleet, family, other, execution);
    }
}
