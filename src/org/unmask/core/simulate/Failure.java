package org.unmask.core.simulate;

/**
 * A simulated failure, with what real records would not show.
 *
 * @param source the socket, the component or the phase behind it, counted from 0
 */
public record Failure(double age, int source) {}
