package org.unmask.life;

import org.unmask.life.Parameter.Role;

/** R(t) = exp(-rate t). The coordinate is log rate. */
record Exponential(double rate, double logRate) implements Lifetime {
    static final Family FAMILY = new Family("exponential", "exponential", Parameter.positive("rate", Role.RATE)) {
        @Override
        protected Lifetime fromCoordinates(double[] point) {
            return new Exponential(Math.exp(point[0]), point[0]);
        }

        @Override
        protected Lifetime fromParameters(double[] values) {
            return new Exponential(values[0]);
        }

        @Override
        protected Lifetime withRelativeVariance(double relativeVariance) {
            if (Math.abs(relativeVariance - 1) > MomentMatching.TOLERANCE) {
                throw new IllegalArgumentException("The variance of an exponential life is the square of its mean.");
            }
            return of(1);
        }
    };

    private Exponential(double rate) {
        this(rate, Math.log(rate));
    }

    @Override
    public Family family() {
        return FAMILY;
    }

    @Override
    public double[] parameters() {
        return new double[] {rate};
    }

    @Override
    public double[] coordinates() {
        return new double[] {logRate};
    }

    @Override
    public double logHazard(double age) {
        return logRate;
    }

    @Override
    public double cumulativeHazard(double age) {
        return rate * age;
    }

    @Override
    public void differentiate(double age, double logAge, Jet logHazard, Jet cumulativeHazard) {
        logHazard.set(logRate, 1, 0);
        cumulativeHazard.set(rate * age, rate * age, rate * age);
    }

    @Override
    public double ageAt(double cumulativeHazard) {
        return cumulativeHazard / rate;
    }

    @Override
    public double mean() {
        return 1 / rate;
    }

    @Override
    public Lifetime rescaled(double factor) {
        return new Exponential(rate / factor);
    }
}
