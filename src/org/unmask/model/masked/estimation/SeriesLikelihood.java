package org.unmask.model.masked.estimation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.unmask.execution.Execution;
import org.unmask.inference.Likelihood;
import org.unmask.inference.ParameterMap;
import org.unmask.life.Families;
import org.unmask.life.Lifetime;
import org.unmask.model.masked.estimation.LikelihoodTerms.Span;
import org.unmask.numerics.Bounds;
import org.unmask.numerics.Expansion;
import org.unmask.system.ComponentModel;
import org.unmask.system.Hazards;

/**
 * The log-likelihood of series systems with masked causes. A survivor contributes R(t), a failure R(t) times the sum of
 * its candidates' hazards, and a failure between two ages the integral of that; each is divided by R(entry).
 */
record SeriesLikelihood(SeriesCoordinates coordinates, LikelihoodTerms terms, Execution execution)
        implements Likelihood<ComponentModel> {
    /** Work is split by its size alone, so that sums do not depend on threads. It is counted in hazards computed. */
    private static final long WORK_PER_SLICE = 100_000;

    private static final int MOST_SLICES = 128;
    private static final int WORK_PER_SPAN = 20;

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
        Lifetime[] lives = coordinates.lives(point);
        long work = (terms.points + (long) WORK_PER_SPAN * terms.spans.size()) * lives.length;
        int slices = (int) Math.min(MOST_SLICES, 1 + work / WORK_PER_SLICE);
        List<LikelihoodSum> sums = slices == 1
                ? List.of(slice(lives, 0, 1, withHessian))
                : execution.map(slices, slice -> slice(lives, slice, slices, withHessian));
        LikelihoodSum sum = sums.get(0);
        sums.subList(1, slices).forEach(sum::add);
        sum.value -= terms.exactFailures * Math.log(coordinates.unit());
        return coordinates.map().carryBack(sum.finish());
    }

    private LikelihoodSum slice(Lifetime[] lives, int slice, int slices, boolean withHessian) {
        var sum = new LikelihoodSum(lives, withHessian);
        int from = boundary(terms.points, slice, slices);
        int to = boundary(terms.points, slice + 1, slices);
        if (Collections.frequency(coordinates.form().families(), Families.WEIBULL) == lives.length) {
            new WeibullPoints(lives, terms, sum).add(from, to);
        } else {
            addPoints(lives, from, to, sum);
        }
        int spans = terms.spans.size();
        if (spans > 0) {
            List<Span> own = terms.spans.subList(boundary(spans, slice, slices), boundary(spans, slice + 1, slices));
            own.forEach(new SpanTerms(lives, sum)::add);
        }
        return sum;
    }

    private static int boundary(int size, int slice, int slices) {
        return (int) ((long) size * slice / slices);
    }

    private void addPoints(Lifetime[] lives, int from, int to, LikelihoodSum sum) {
        var hazards = new Hazards(lives);
        double[] gradient = new double[sum.dimension()];
        for (int i = from; i < to; i++) {
            hazards.moveTo(lives, terms.ages[i], terms.logAges[i]);
            sum.addCumulative(-terms.weights[i], hazards);
            int[] candidates = terms.candidateSets[terms.sets[i]];
            if (candidates.length > 0) {
                Arrays.fill(gradient, 0);
                sum.addFailure(terms.weights[i], hazards, candidates, gradient);
            }
        }
    }
}
