package org.unmask.model.srp.estimation;

/** How many assignments to draw for each sampled system, and from which seed. Exact systems ignore it. */
public record ParticleSampling(int particles, long seed) {
    /** For a fleet without sampled systems. */
    public static final ParticleSampling NONE = new ParticleSampling(0, 0);
}
