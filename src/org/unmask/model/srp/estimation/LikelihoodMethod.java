package org.unmask.model.srp.estimation;

/** How the likelihood of a system's history is computed. */
public enum LikelihoodMethod {
    /** Exactly wherever that is affordable, and otherwise by sampling. */
    AUTO,
    EXACT,
    SAMPLED
}
