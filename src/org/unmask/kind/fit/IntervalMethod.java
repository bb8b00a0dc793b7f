package org.unmask.kind.fit;

/** How confidence limits are found. Each analysis offers those that suit its model. */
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
}
