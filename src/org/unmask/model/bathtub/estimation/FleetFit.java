package org.unmask.model.bathtub.estimation;

import java.util.List;
import java.util.Optional;
import org.unmask.data.history.History;
import org.unmask.execution.Execution;
import org.unmask.inference.Uncertainty;
import org.unmask.kind.covariate.CovariateFit;
import org.unmask.kind.covariate.DesignMatrix;
import org.unmask.kind.covariate.ObservedUnits;

/** The maximum of a fleet's likelihood, by whichever route its form, its assumptions and its covariates call for. */
public sealed interface FleetFit permits PooledFit, RepairRegression, PhaseRegression {
    /** The fleet must have a failure, and none at age 0 if the intensity can be infinite there. */
    static FleetFit of(PhaseSelector selector, List<History> fleet, DesignMatrix design, Execution execution) {
        if (selector.form().changePoints().isEmpty()
                && !(design.isEmpty() && selector.assumptions().isPlain())) {
            return RepairRegression.of(selector, fleet, design, execution);
        }
        return design.isEmpty()
                ? new PooledFit(fleet, design, selector.fit(fleet, execution))
                : PhaseRegression.of(selector, fleet, design, execution);
    }

    SelectedPhases phases();

    /** Profile or Wald limits, and the draws for a forecast. */
    Uncertainty<IntensityModel> uncertainty(boolean profiled, double confidence, Execution execution);

    /** The model that is fitted when each system counts so many times. No change point may have been searched for. */
    Optional<IntensityModel> refit(double[] counts);

    /** What the tests and figures of covariates need. */
    CovariateFit<IntensityModel> covariates(ObservedUnits<IntensityModel> observed, Execution execution);

    /** Why the maximum is no ordinary one, in sentences. */
    default List<String> doubts() {
        return List.of();
    }
}
