package org.unmask.model.srp.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.unmask.data.history.History;
import org.unmask.data.history.PeriodCount;
import org.unmask.life.FailureAges;
import org.unmask.life.FailureAges.Exposure;
import org.unmask.life.FailureAges.Failure;
import org.unmask.life.Lifetime;
import org.unmask.numerics.LogSum;

/**
 * The likely ages of the parts that failed. Each failure is divided among the parts in place by their hazards, without
 * regard to later failures. That is exact for one socket, and near enough for a search's starts and guard.
 */
final class PartAges {
    /** A part that is less likely than this to be in place, or to have failed, is passed over. */
    private static final double NEGLIGIBLE = 1e-4;

    /** Parts that were installed at one time, and how many of them are still in place. */
    private record InPlace(double installed, double count) {}

    /** The system's age at a failure. */
    private record Timing(double earliest, double likely, double latest) {}

    private final Lifetime life;
    private final List<Failure> failures = new ArrayList<>();
    private final List<Exposure> exposures = new ArrayList<>();
    private double first = Double.POSITIVE_INFINITY;

    private PartAges(Lifetime life) {
        this.life = life;
    }

    /** The function gives, for each system's index, its time that the lifetime counts as 1. */
    static FailureAges of(List<History> systems, Lifetime life, IntToDoubleFunction unit) {
        var ages = new PartAges(life);
        for (int i = 0; i < systems.size(); i++) {
            ages.add(systems.get(i), unit.applyAsDouble(i));
        }
        return new FailureAges(
                ages.failures,
                ages.exposures,
                ages.first,
                systems.stream().anyMatch(system -> system.failures().length > 0));
    }

    private void add(History system, double unit) {
        List<Timing> timings = timings(system);
        List<InPlace> parts = List.of(new InPlace(0, system.sockets()));
        for (int k = 0; k < timings.size(); k++) {
            // Of one more failures than there are sockets, two are in the same socket.
            double installed = k < system.sockets() ? 0 : timings.get(k - system.sockets()).earliest;
            first = Math.min(first, (timings.get(k).latest - installed) / unit);
            parts = afterFailure(parts, timings.get(k).likely / unit);
        }
        parts.forEach(part -> exposures.add(new Exposure(0, system.end() / unit - part.installed, part.count)));
    }

    /** In order. Failures that were counted by period are spread evenly over it. */
    private static List<Timing> timings(History system) {
        List<Timing> timings = new ArrayList<>();
        Arrays.stream(system.failures()).forEach(age -> timings.add(new Timing(age, age, age)));
        for (PeriodCount period : system.periods()) {
            double step = (period.until() - period.since()) / period.count();
            for (int i = 0; i < period.count(); i++) {
                timings.add(new Timing(period.since(), period.since() + (i + 0.5) * step, period.until()));
            }
        }
        timings.sort(Comparator.comparingDouble(Timing::likely));
        return timings;
    }

    private List<InPlace> afterFailure(List<InPlace> parts, double time) {
        double[] logRates = new double[parts.size()];
        var sum = new LogSum();
        for (int i = 0; i < logRates.length; i++) {
            double age = time - parts.get(i).installed;
            logRates[i] = age > 0 ? Math.log(parts.get(i).count) + life.logHazard(age) : Double.NEGATIVE_INFINITY;
            sum.add(logRates[i]);
        }
        List<InPlace> remaining = new ArrayList<>();
        for (int i = 0; i < logRates.length; i++) {
            InPlace part = parts.get(i);
            double age = time - part.installed;
            double failed = Math.exp(logRates[i] - sum.value());
            if (failed > NEGLIGIBLE) {
                failures.add(new Failure(age, age, failed));
                exposures.add(new Exposure(0, age, failed));
                part = new InPlace(part.installed, part.count - failed);
            }
            if (part.count > NEGLIGIBLE) {
                remaining.add(part);
            }
        }
        remaining.add(new InPlace(time, 1));
        return remaining;
    }
}
