package org.unmask.model.srp.estimation;

import org.unmask.setting.Setting;

/** How the likelihood of systems of sockets is computed. */
public final class SocketSettings {
    public static final Setting<LikelihoodMethod> LIKELIHOOD = Setting.of(
                    "--likelihood KIND", "Likelihood", "exact, sampled, or auto to choose for each system.")
            .choice(LikelihoodMethod.AUTO);

    private SocketSettings() {}
}
