package org.unmask.kind.covariate;

import java.util.List;
import org.unmask.inference.covariate.Covariate;

/**
 * What one covariate does to one component.
 *
 * @param ratios one for each of the covariate's effects
 * @param test of none of them doing anything
 */
record ComponentEffect(String component, Covariate covariate, List<LifeRatio> ratios, NestedTest test) {}
