package org.unmask.analysis.forecast;

import java.util.List;
import org.unmask.core.forecast.Cohort;

/**
 * One group's units.
 *
 * @param notes what was assumed in reading them
 */
record Fleet(List<Cohort> cohorts, List<String> notes) {}
