package org.unmask.task.simulate;

/** What can be simulated: the data of each fitting analysis. */
public enum Kind {
    SRP("the life of a part (--life)", "weibull(3.9, 7.7)"),
    MASKED("the components (--component)", "pump=weibull(1.26, 994); seal=weibull(1.16, 909)"),
    EQUIVALENT("the components (--component)", "1=exponential(0.8); 2=exponential(1.2); 3=exponential(2)"),
    BATHTUB(
            "the intensity (--intensity)",
            "bathtub(eta0=20, eta1=2, beta1=0.5, gamma0=20, eta2=15, beta2=2.5, gamma1=80)");

    private final String setting;
    private final String example;

    Kind(String setting, String example) {
        this.setting = setting;
        this.example = example;
    }

    /** The setting that describes the model, as messages name it. */
    public String setting() {
        return setting;
    }

    /** A valid description of a model. */
    public String example() {
        return example;
    }

    /** Whether systems are repaired and give a history table, or fail once and give a life table. */
    public boolean isRepaired() {
        return this == SRP || this == BATHTUB;
    }
}
