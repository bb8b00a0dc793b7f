package org.unmask.model.masked.estimation;

import org.unmask.data.life.LifeData;
import org.unmask.execution.Execution;
import org.unmask.numerics.Expansion;

/** Weighted life data, arranged to give their log-likelihood as a function of the slots. */
sealed interface SeriesTerms permits LikelihoodTerms, RegressionTerms {
    /** The data with a weight in place of each row's count. */
    static SeriesTerms of(LifeData data, double[] weights, SeriesCoordinates coordinates) {
        return coordinates.form().design().isEmpty()
                ? new LikelihoodTerms(data, weights, coordinates)
                : new RegressionTerms(data, weights, coordinates);
    }

    /** In the user's time unit. The Hessian may be empty if none is wanted. */
    Expansion evaluate(double[] slots, boolean withHessian, Execution execution);

    /** Work is split by its size alone, so that sums do not depend on threads. It is counted in hazards computed. */
    static int slices(long work) {
        return (int) Math.min(128, 1 + work / 100_000);
    }

    /** Where a slice of so many things begins. */
    static int boundary(int size, int slice, int slices) {
        return (int) ((long) size * slice / slices);
    }
}
