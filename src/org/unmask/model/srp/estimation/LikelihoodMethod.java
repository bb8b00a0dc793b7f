package org.unmask.model.srp.estimation;

import org.unmask.setting.Setting;

/** How the likelihood of a system's history is computed. */
public enum LikelihoodMethod {
    /** Exactly wherever that is affordable, and otherwise by sampling. */
    AUTO,
    EXACT,
    SAMPLED;

    public static final Setting<LikelihoodMethod> LIKELIHOOD = Setting.of("--likelihood KIND", "Likelihood")
            .help("exact, sampled, or auto to choose for each system.")
            .choice(AUTO);
}
