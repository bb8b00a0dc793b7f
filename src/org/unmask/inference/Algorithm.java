package org.unmask.inference;

/** How a likelihood with hidden causes is maximised. Both ways end at the same maximum. */
public enum Algorithm {
    /** Expectation-maximisation over the hidden causes. */
    EM,
    /** Newton's method on the observed likelihood. */
    DIRECT
}
