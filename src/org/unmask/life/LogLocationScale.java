package org.unmask.life;

/**
 * A lifetime for which z = shape (log age - location) has a fixed standard distribution. Its coordinates are log shape
 * and location.
 */
abstract class LogLocationScale implements Lifetime {
    final double shape;
    final double location;
    private final double logShape;

    LogLocationScale(double shape, double location) {
        this.shape = shape;
        this.location = location;
        this.logShape = Math.log(shape);
    }

    abstract double standardCumulativeHazard(double z);

    abstract double standardLogHazard(double z);

    /** The z at which the standard cumulative hazard has this value. */
    abstract double standardInverse(double cumulativeHazard);

    /** Writes both standard functions at z, each through {@link #chain}. */
    abstract void standardDerivatives(double z, Jet logHazard, Jet cumulativeHazard);

    /** Turns a function of z, given with its slope and curvature there, into a jet in the coordinates. */
    final void chain(double z, double value, double slope, double curvature, Jet out) {
        double mixed = curvature * z + slope;
        out.set(value, slope * z, -shape * slope, mixed * z, -shape * mixed, shape * shape * curvature);
    }

    /** The limit of log h at age 0, for a hazard that starts like age^(shape - 1). */
    double logHazardAtZero() {
        return shape == 1 ? -location : (1 - shape) * Double.POSITIVE_INFINITY;
    }

    @Override
    public double[] parameters() {
        return new double[] {shape, Math.exp(location)};
    }

    @Override
    public final double[] coordinates() {
        return new double[] {logShape, location};
    }

    @Override
    public final double logHazard(double age) {
        if (age == 0) {
            return logHazardAtZero();
        }
        double logAge = Math.log(age);
        return standardLogHazard(shape * (logAge - location)) + logShape - logAge;
    }

    @Override
    public final double cumulativeHazard(double age) {
        return age == 0 ? 0 : standardCumulativeHazard(shape * (Math.log(age) - location));
    }

    @Override
    public final void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard) {
        standardDerivatives(shape * (logAge - location), logHazard, cumulativeHazard);
        logHazard.value += logShape - logAge;
        logHazard.addSlope(0, 1);
    }

    @Override
    public final double ageAt(double cumulativeHazard) {
        return Math.exp(location + standardInverse(cumulativeHazard) / shape);
    }
}
