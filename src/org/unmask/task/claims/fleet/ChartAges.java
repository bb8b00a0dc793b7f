package org.unmask.task.claims.fleet;

/**
 * The ages at which a Nevada chart's columns end, which is all that it knows of a claim's age.
 *
 * @param firstDays the age at the end of the period of shipment
 */
public record ChartAges(int firstDays, double periodDays) {}
