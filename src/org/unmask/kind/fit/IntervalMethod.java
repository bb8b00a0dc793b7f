package org.unmask.kind.fit;

import org.unmask.inference.Fit;
import org.unmask.inference.Profile;
import org.unmask.inference.Uncertainty;
import org.unmask.inference.Wald;

/** How confidence limits are found. Only some kinds of model have the two bootstraps. */
public enum IntervalMethod {
    WALD("Wald"),
    PROFILE("profile-likelihood"),
    PERCENTILE("percentile bootstrap"),
    BCA("BCa bootstrap");

    private final String title;

    IntervalMethod(String title) {
        this.title = title;
    }

    /** The name as it stands before "limits" in a sentence. */
    public String title() {
        return title;
    }

    public boolean isBootstrap() {
        return this == PERCENTILE || this == BCA;
    }

    /** Wald or profile limits; a bootstrap needs more than the likelihood. */
    public <M> Uncertainty<M> limits(Fit<M> fit, double confidence) {
        return this == PROFILE ? new Profile<>(fit, confidence) : new Wald<>(fit, confidence);
    }
}
