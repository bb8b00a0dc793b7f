package org.unmask.core.srp;

/** How the likelihood of a system's history is computed. */
public enum Evaluation {
    /** Exactly wherever that is affordable, and otherwise by sampling. */
    AUTO,
    EXACT,
    SAMPLED
}
