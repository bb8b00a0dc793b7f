package org.unmask.kind.simulate;

/**
 * A simulated failure, with what real records would not show.
 *
 * @param source the socket, the component or the phase behind it, counted from 0
 */
public record SimulatedFailure(double age, int source) {}
