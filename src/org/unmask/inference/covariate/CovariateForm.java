package org.unmask.inference.covariate;

/** How a covariate enters the logarithm of a life. */
public enum CovariateForm {
    /** Each further unit multiplies the life by the same factor. */
    LINEAR(Double.NEGATIVE_INFINITY, "a finite number"),
    /** The inverse power law: the life is proportional to a power of the covariate, which is the effect. */
    LOG(0, "above 0"),
    /** A temperature in degrees Celsius, whose effect is the activation energy in electronvolts. */
    ARRHENIUS(-CovariateForm.KELVIN_AT_0_CELSIUS, "above -273.15 degrees Celsius"),
    /** Each level has a life of its own. */
    CATEGORY(Double.NEGATIVE_INFINITY, "one of its levels");

    private static final double KELVIN_AT_0_CELSIUS = 273.15;

    /** The reciprocal of Boltzmann's constant. */
    private static final double KELVIN_PER_ELECTRONVOLT = 11604.518;

    private final double floor;
    private final String domain;

    CovariateForm(double floor, String domain) {
        this.floor = floor;
        this.domain = domain;
    }

    /** The number that an effect multiplies. */
    public double transform(double value) {
        return switch (this) {
            case LINEAR, CATEGORY -> value;
            case LOG -> Math.log(value);
            case ARRHENIUS -> KELVIN_PER_ELECTRONVOLT / (value + KELVIN_AT_0_CELSIUS);
        };
    }

    /** Every value must lie above this one. */
    public double floor() {
        return floor;
    }

    public boolean allows(double value) {
        return value > floor && Double.isFinite(value);
    }

    /** The values that it allows, to follow "must be". */
    public String domain() {
        return domain;
    }
}
