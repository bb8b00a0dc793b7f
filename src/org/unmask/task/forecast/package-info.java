/**
 * Reliability Forecast, for any model: reads the fleet, turns the moments of its failure counts into prediction limits
 * and spares, and words the result.
 */
package org.unmask.task.forecast;
