package org.unmask.life;

import java.util.List;

/** R(t) = exp(-rate t). The coordinate is log rate. */
record Exponential(double rate, double logRate) implements Lifetime {
    static final Definition DEFINITION = new Definition(
            List.of(Parameter.positive("rate")),
            Definition.LOG_SCALE,
            p -> new Exponential(p[0]),
            x -> new Exponential(Math.exp(x[0]), x[0]),
            shape -> new Exponential(1));

    private Exponential(double rate) {
        this(rate, Math.log(rate));
    }

    @Override
    public Family family() {
        return Families.EXPONENTIAL;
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
        logHazard.set(logRate, 1, 0, 0, 0, 0);
        cumulativeHazard.set(rate * age, rate * age, 0, rate * age, 0, 0);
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
