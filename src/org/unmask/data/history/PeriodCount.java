package org.unmask.data.history;

/** So many failures of one system, at unknown ages after {@code since}, up to and including {@code until}. */
public record PeriodCount(double since, double until, int count) {}
