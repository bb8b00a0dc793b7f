/**
 * What a model supplies to a forecast, and the parts that models share in doing so: cohorts of units, the moments of
 * their failure counts, and replacement policies.
 */
package org.unmask.kind.forecast;
