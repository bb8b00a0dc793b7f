package org.unmask.model.equivalent.estimation;

import java.util.function.IntToDoubleFunction;
import org.unmask.execution.Execution;
import org.unmask.model.equivalent.estimation.Equivalents.Detail;

/** The likelihood of one design's records. The rates that it takes are those of the design's members. */
sealed interface DesignLikelihood permits SeriesDesignLikelihood, RedundantDesignLikelihood {
    /** That of none of the design's records. */
    static DesignLikelihood empty(SystemDesign design) {
        return design.isSeries() ? SeriesDesignLikelihood.empty(design) : RedundantDesignLikelihood.empty(design);
    }

    /** That of these rows of the design instead, each counted so often. */
    DesignLikelihood over(int[] rows, IntToDoubleFunction count);

    SystemDesign design();

    /** Adds the records to a sum over all components. */
    void addTo(Equivalents sum, double[] rates, Detail detail, Execution execution);

    /** Adds the E-step's equivalents. Unlike those of {@link #addTo}, late entries never make them negative. */
    default void addCompleteTo(Equivalents sum, double[] rates, Execution execution) {
        addTo(sum, rates, Detail.EQUIVALENTS, execution);
    }

    /** For a row with a failure, the probability that each member was the one to stop the system. */
    double[] causes(int row, double[] rates);
}
