package org.unmask.model.bathtub.estimation;

import java.util.random.RandomGenerator;
import org.unmask.data.history.History;

/**
 * All of one system's past that bears on its future: its virtual age, and what its failures tell of its frailty. That
 * stays a gamma factor, so it is never drawn. An instance changes as the system ages, and serves one thread.
 */
public final class SystemState {
    private final IntensityModel model;
    private final double variance;
    private double age;
    private double repairedAt;
    private double virtualAgeWhenRepaired;
    private int failures;

    /** The failures expected so far of a system with the same virtual ages and a frailty of 1. */
    private double expected;

    /** The model's expected failures from new up to the present virtual age. */
    private double level;

    /** A new system. The model is its own, without effects. */
    public SystemState(IntensityModel model) {
        this.model = model;
        this.variance = model.frailty().orElse(0);
    }

    /** A system at the end of its record. Unless repairs are minimal, that must be {@link #isComplete complete}. */
    public static SystemState after(History record, IntensityModel model) {
        var state = new SystemState(model);
        if (model.repair() == RepairEffect.MINIMAL) {
            state.advanceTo(record.end());
            state.failures = record.failureCount();
            state.expected = record.windows().stream()
                    .mapToDouble(window -> model.expected(window.from(), window.to()))
                    .sum();
        } else {
            for (double failure : record.failures()) {
                state.advanceTo(failure);
                state.fail();
            }
            state.advanceTo(record.end());
        }
        return state;
    }

    /** Whether a record has the age of every repair since the system was new. */
    public static boolean isComplete(History record) {
        return record.entry() == 0 && record.isPlain();
    }

    public SystemState copy() {
        var copy = new SystemState(model);
        copy.age = age;
        copy.repairedAt = repairedAt;
        copy.virtualAgeWhenRepaired = virtualAgeWhenRepaired;
        copy.failures = failures;
        copy.expected = expected;
        copy.level = level;
        return copy;
    }

    public int failures() {
        return failures;
    }

    /** The failures expected so far of a system with the same virtual ages and a frailty of 1. */
    public double expected() {
        return expected;
    }

    private double virtualAge() {
        return virtualAgeWhenRepaired + (age - repairedAt);
    }

    /** The mean of the system's frailty, given its record. */
    public double relativeRate() {
        return (1 + variance * failures) / (1 + variance * expected);
    }

    /** The variance of the system's frailty over its squared mean, given its record. */
    public double relativeVariance() {
        return variance / (1 + variance * failures);
    }

    /** Minus the logarithm of the chance that it runs for so long without a failure. */
    public double hazardWithin(double length) {
        return hazard(Math.max(0, model.expected(virtualAge() + length) - level));
    }

    private double hazard(double ofAverageSystem) {
        return GammaFrailty.hazard(relativeRate() * ofAverageSystem, relativeVariance());
    }

    /** Lets it grow older without a failure, and returns the hazard that it has come through. */
    public double advanceTo(double later) {
        age = later;
        double gained = Math.max(0, model.expected(virtualAge()) - level);
        double hazard = hazard(gained);
        level += gained;
        expected += gained;
        return hazard;
    }

    /** A failure now, and its repair. Failures at one age share one repair. */
    public void fail() {
        failures++;
        if (model.repair() != RepairEffect.MINIMAL && age > repairedAt) {
            virtualAgeWhenRepaired = model.ageKept() * (model.repair() == RepairEffect.KIJIMA1 ? age : virtualAge());
            repairedAt = age;
            level = model.expected(virtualAgeWhenRepaired);
        }
    }

    /** Draws the age of its next failure, which is infinite if there is none. */
    public double nextFailure(RandomGenerator random) {
        double hazard = random.nextExponential();
        double spread = relativeVariance();
        double needed = (spread == 0 ? hazard : Math.expm1(spread * hazard) / spread) / relativeRate();
        return Math.max(Math.nextUp(age), age + model.ageAt(level + needed) - virtualAge());
    }
}
