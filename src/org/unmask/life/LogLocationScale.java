package org.unmask.life;

/**
 * A family in which z = shape (log age - location) has a fixed standard distribution. Its coordinates are log shape and
 * location.
 */
abstract class LogLocationScale extends Family {
    LogLocationScale(String id, String title, Parameter... parameters) {
        super(id, title, parameters);
    }

    abstract double standardCumulativeHazard(double z);

    abstract double standardLogHazard(double z);

    /** The z at which the standard cumulative hazard has this value. */
    abstract double standardInverse(double cumulativeHazard);

    /** Writes both standard functions at z, each through {@link #chain}. */
    abstract void standardDerivatives(double z, double shape, Jet logHazard, Jet cumulativeHazard);

    abstract double mean(double shape, double location);

    /** Turns a function of z, given with its slope and curvature there, into a jet in the coordinates. */
    static void chain(double z, double shape, double value, double slope, double curvature, Jet out) {
        double mixed = curvature * z + slope;
        out.set(value, slope * z, -shape * slope, mixed * z, -shape * mixed, shape * shape * curvature);
    }

    /** The limit of log h at age 0, for a hazard that starts like age^(shape - 1). */
    double logHazardAtZero(double shape, double location) {
        return shape == 1 ? -location : (1 - shape) * Double.POSITIVE_INFINITY;
    }

    /** The inverse of {@link #fromParameters}. Both take the parameters to be the shape and the scale. */
    double[] toParameters(double shape, double location) {
        return new double[] {shape, Math.exp(location)};
    }

    @Override
    protected Lifetime fromParameters(double[] values) {
        return member(values[0], Math.log(values[1]));
    }

    @Override
    protected final Lifetime fromCoordinates(double[] point) {
        return member(Math.exp(point[0]), point[1]);
    }

    final Lifetime member(double shape, double location) {
        return new Member(this, shape, Math.log(shape), location);
    }

    private record Member(LogLocationScale family, double shape, double logShape, double location) implements Lifetime {
        @Override
        public double[] parameters() {
            return family.toParameters(shape, location);
        }

        @Override
        public double[] coordinates() {
            return new double[] {logShape, location};
        }

        @Override
        public double logHazard(double age) {
            if (age == 0) {
                return family.logHazardAtZero(shape, location);
            }
            double logAge = Math.log(age);
            return family.standardLogHazard(shape * (logAge - location)) + logShape - logAge;
        }

        @Override
        public double cumulativeHazard(double age) {
            return age == 0 ? 0 : family.standardCumulativeHazard(shape * (Math.log(age) - location));
        }

        @Override
        public void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard) {
            family.standardDerivatives(shape * (logAge - location), shape, logHazard, cumulativeHazard);
            logHazard.value += logShape - logAge;
            logHazard.addSlope(0, 1);
        }

        @Override
        public double ageAt(double cumulativeHazard) {
            return Math.exp(location + family.standardInverse(cumulativeHazard) / shape);
        }

        @Override
        public double mean() {
            return family.mean(shape, location);
        }

        @Override
        public Lifetime rescaled(double factor) {
            return new Member(family, shape, logShape, location + Math.log(factor));
        }
    }
}
