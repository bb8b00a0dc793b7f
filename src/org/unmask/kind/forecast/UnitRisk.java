package org.unmask.kind.forecast;

/**
 * What one unit faces within the horizon.
 *
 * @param probability of at least one failure
 * @param expected the mean number of failures
 */
public record UnitRisk(double probability, double expected) {}
