package org.unmask.model.masked.estimation;

import java.util.Optional;
import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ParameterMap;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.system.ComponentModel;

/**
 * The log-likelihood of series systems with masked causes. A survivor contributes R(t), a failure R(t) times the sum of
 * its candidates' hazards, and a failure between two ages the integral of that; each is divided by R(entry).
 * Where masking depends on the cause, each hazard is multiplied by the chance that its component is listed that way.
 */
record SeriesLikelihood(SeriesCoordinates coordinates, SeriesTerms terms, Execution execution)
        implements Likelihood<ComponentModel> {
    SeriesLikelihood(SeriesCoordinates coordinates, LifeData data, double[] weights, Execution execution) {
        this(coordinates, SeriesTerms.of(data, weights, coordinates), execution);
    }

    /** The likelihood of the same data with other parameters fixed or shared. */
    SeriesLikelihood with(SeriesCoordinates other) {
        return new SeriesLikelihood(other, terms, execution);
    }

    @Override
    public Bounds bounds() {
        return coordinates.map().bounds();
    }

    @Override
    public ComponentModel model(double[] point) {
        return coordinates.model(point);
    }

    @Override
    public Optional<ParameterMap> parameterMap() {
        return Optional.of(coordinates.map());
    }

    @Override
    public Expansion expand(double[] point) {
        return evaluate(point, true);
    }

    @Override
    public double value(double[] point) {
        return evaluate(point, false).value();
    }

    @Override
    public double[] gradient(double[] point) {
        return evaluate(point, false).gradient();
    }

    private Expansion evaluate(double[] point, boolean withHessian) {
        execution.checkCancelled();
        ParameterMap map = coordinates.map();
        return map.carryBack(terms.evaluate(map.toSlots(point), withHessian, execution));
    }
}
