package org.unmask.model.bathtub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.kind.covariate.UnitCovariates;
import org.unmask.kind.simulate.FailureCollector;
import org.unmask.kind.simulate.SimulatedFailure;
import org.unmask.model.bathtub.estimation.BathtubModel;
import org.unmask.model.bathtub.estimation.IntensityModel;
import org.unmask.model.bathtub.estimation.RepairEffect;
import org.unmask.model.bathtub.estimation.SystemState;

/** Simulates a repaired system. Where its record plays no role, a bathtub is three independent Poisson processes. */
public final class Repairs {
    /** The sources of failures. Those of a power law, which has no phases, count as random. */
    static final int EARLY = 0;

    static final int RANDOM = 1;
    static final int WEAR_OUT = 2;

    private final double entry;
    private final double end;
    private final RandomGenerator random;
    private final FailureCollector failures = new FailureCollector();

    private Repairs(double entry, double end, RandomGenerator random) {
        this.entry = entry;
        this.end = end;
        this.random = random;
    }

    /** The failures between two ages, by age, each with its phase. */
    public static List<SimulatedFailure> draw(IntensityModel model, double entry, double end, RandomGenerator random) {
        var system = new Repairs(entry, end, random);
        if (model.dependsOnRecord()) {
            system.addOneByOne(model);
        } else if (model.baseline() instanceof BathtubModel bathtub) {
            system.addEarly(bathtub.early());
            system.arrivals(bathtub.rate() * entry, bathtub.rate() * end, x -> system.add(x / bathtub.rate(), RANDOM));
            system.addWearOut(bathtub.wearOut());
        } else {
            system.arrivals(model.expected(entry), model.expected(end), x -> system.add(model.ageAt(x), RANDOM));
        }
        return system.failures.byAge();
    }

    /** A system that is observed as the given one, with new failures. Those in its periods are counted by period. */
    public static History like(History design, IntensityModel model, RandomGenerator random) {
        double[] ages = FailureCollector.ages(
                draw(UnitCovariates.modelOf(model, design.covariates()), design.entry(), design.end(), random));
        if (design.isPlain()) {
            return design.withFailures(ages);
        }
        DoubleStream.Builder exact = DoubleStream.builder();
        List<PeriodCount> periods = new ArrayList<>();
        int next = 0;
        for (PeriodCount period : design.periods()) {
            for (; next < ages.length && ages[next] <= period.since(); next++) {
                exact.add(ages[next]);
            }
            int first = next;
            while (next < ages.length && ages[next] <= period.until()) {
                next++;
            }
            if (next > first) {
                periods.add(new PeriodCount(period.since(), period.until(), next - first));
            }
        }
        Arrays.stream(ages, next, ages.length).forEach(exact);
        double[] seen = exact.build().filter(design::observes).toArray();
        return new History(
                design.system(),
                design.entry(),
                seen,
                design.end(),
                design.sockets(),
                periods,
                design.gaps(),
                design.covariates());
    }

    /** Imperfect repairs before the entry are drawn too, since the virtual age depends on them. */
    private void addOneByOne(IntensityModel model) {
        var state = model.repair() == RepairEffect.MINIMAL
                ? SystemState.after(new History("", entry, new double[0], entry, 1), model)
                : new SystemState(model);
        for (double age = state.nextFailure(random); age <= end; age = state.nextFailure(random)) {
            state.advanceTo(age);
            state.fail();
            FailureCollector.requireRoomFor(state.failures());
            if (age >= entry) {
                add(age, phaseOf(age, model));
            }
        }
    }

    private int phaseOf(double age, IntensityModel model) {
        double place = random.nextDouble() * model.intensity(age);
        double early = model.early().intensity(age);
        return place < early ? EARLY : place < early + model.wearOut().intensity(age) ? WEAR_OUT : RANDOM;
    }

    /** For uniform U and V, gamma0 U^(1 / beta1) V has a density in proportion to the early intensity. */
    private void addEarly(BathtubModel.Early early) {
        arrivals(0, entry < early.end() ? early.failures() : 0, x -> {
            double age = early.end() * Math.pow(x / early.failures(), 1 / early.shape()) * (1 - random.nextDouble());
            if (age >= entry && age <= end) {
                add(age, EARLY);
            }
        });
    }

    private void addWearOut(BathtubModel.WearOut wearOut) {
        DoubleConsumer fail = x -> add(wearOut.start() + wearOut.scale() * Math.pow(x, 1 / wearOut.shape()), WEAR_OUT);
        arrivals(wearOut.expected(entry), wearOut.expected(end), fail);
    }

    /** Passes on the points of a Poisson process of rate 1. */
    private void arrivals(double from, double to, DoubleConsumer action) {
        FailureCollector.requireRoomFor(to - from);
        for (double passed = random.nextExponential(); passed < to - from; passed += random.nextExponential()) {
            action.accept(from + passed);
        }
    }

    /** Rounding must not put a failure outside the window, nor at age zero, where an intensity may be infinite. */
    private void add(double age, int phase) {
        failures.add(Math.min(end, Math.max(age, Math.max(entry, Double.MIN_NORMAL))), phase);
    }
}
