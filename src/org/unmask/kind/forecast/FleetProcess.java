package org.unmask.kind.forecast;

import java.util.List;

/**
 * The failures to come in one fleet under one fitted model. A list of moments has an entry for each component, if the
 * model has components, and last one for the total.
 */
public interface FleetProcess {
    /** At the estimate, as exactly as is affordable. The variances need not be filled in. */
    List<CountMoments> atEstimate();

    /** Whether what the fleet has done so far is impossible under this draw. It is never so for all draws. */
    default boolean rulesOut(int draw) {
        return false;
    }

    /** Under a draw that is not ruled out. It is safe to call from several threads. */
    List<CountMoments> atDraw(int draw);

    /** Of the cohort at this place in the fleet, at the estimate. */
    UnitRisk risk(int cohort);

    /** What the user must know about how the moments were found. */
    default List<String> warnings() {
        return List.of();
    }
}
