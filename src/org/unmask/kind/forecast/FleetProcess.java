package org.unmask.kind.forecast;

import java.util.List;

/** How one kind of model makes one fleet fail. Moments come for each component, if there are any, then for all. */
public interface FleetProcess {
    /** At the estimate, as exactly as is affordable. The variances need not be filled in. */
    List<CountMoments> atEstimate();

    /** Under one of the model's draws. It is safe to call from several threads. */
    List<CountMoments> atDraw(int draw);

    /** Of the cohort at this place in the fleet, at the estimate. */
    Risk risk(int cohort);
}
