package org.unmask.model.srp.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.unmask.data.history.History;
import org.unmask.life.Lifetime;
import org.unmask.numerics.LogSum;

/**
 * The failures that one system is expected to have up to an age, given the ages of those before: the integral of its
 * intensity. That depends on which parts are in place, so a few likely sets of them are carried from failure to
 * failure. It is exact while there are no more sets than that. Ages must be asked for in ascending order.
 */
public final class ExpectedRenewals implements DoubleUnaryOperator {
    private static final int MOST_SETS = 32;
    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    /** The parts in place that are not originals, by their number in {@link InstalledParts}. */
    private record Replacements(int[] parts, double probability) {}

    private final InstalledParts installed;
    private List<Replacements> sets = List.of(new Replacements(new int[0], 1));
    private int passed;
    private double atLastFailure;

    /** Each part's cumulative hazard since the last failure, and the age up to which that was computed. */
    private final double[] rises;

    private final double[] risesAt;

    public ExpectedRenewals(History system, Lifetime life) {
        installed = new InstalledParts(system, life, 1);
        rises = new double[installed.failures() + 1];
        risesAt = new double[rises.length];
        Arrays.fill(risesAt, Double.NaN);
    }

    @Override
    public double applyAsDouble(double age) {
        while (passed < installed.failures() && installed.time(passed + 1) < age) {
            passFailure();
        }
        return atLastFailure + sinceLastFailure(age);
    }

    private double sinceLastFailure(double age) {
        if (age <= installed.time(passed)) {
            return 0;
        }
        var survival = new LogSum();
        sets.forEach(set -> survival.add(logWeight(set, age)));
        return -survival.value();
    }

    /** The log probability that these parts are in place, and last from the last failure to the age. */
    private double logWeight(Replacements set, double age) {
        double sum = Math.log(set.probability);
        if (age > installed.time(passed)) {
            sum -= originals(set) > 0 ? originals(set) * rise(0, age) : 0;
            for (int part : set.parts) {
                sum -= rise(part, age);
            }
        }
        return sum;
    }

    private int originals(Replacements set) {
        return installed.sockets() - set.parts.length;
    }

    private double rise(int part, double age) {
        if (risesAt[part] != age) {
            risesAt[part] = age;
            rises[part] =
                    installed.cumulativeHazard(part, age) - installed.cumulativeHazard(part, installed.time(passed));
        }
        return rises[part];
    }

    /** That the part in one place of a set failed; the place after the last stands for any original. */
    private record Cause(Replacements set, int place, double logWeight) {}

    private void passFailure() {
        int failure = passed + 1;
        double age = installed.time(failure);
        double[] logHazards = new double[failure];
        Arrays.fill(logHazards, Double.NaN);
        List<Cause> causes = new ArrayList<>();
        for (Replacements set : sets) {
            double lasted = logWeight(set, age);
            for (int place = 0; place <= set.parts.length; place++) {
                int part = place < set.parts.length ? set.parts[place] : 0;
                int alike = part == 0 ? originals(set) : 1;
                if (alike > 0 && installed.canFail(part, failure)) {
                    if (Double.isNaN(logHazards[part])) {
                        logHazards[part] = installed.life().logHazard(age - installed.time(part));
                    }
                    causes.add(new Cause(set, place, lasted + logHazards[part] + (alike > 1 ? Math.log(alike) : 0)));
                }
            }
        }
        atLastFailure += sinceLastFailure(age);
        passed = failure;
        sets = likeliest(causes);
    }

    /** Systematic resampling, if the causes are too many. Its offset varies from failure to failure. */
    private List<Replacements> likeliest(List<Cause> causes) {
        var total = new LogSum();
        causes.forEach(cause -> total.add(cause.logWeight));
        double logTotal = total.value();
        List<Replacements> kept = new ArrayList<>();
        double position = passed * GOLDEN_RATIO % 1;
        for (Cause cause : causes) {
            double probability = Math.exp(cause.logWeight - logTotal);
            if (causes.size() > MOST_SETS) {
                position += probability * MOST_SETS;
                probability = Math.floor(position) / MOST_SETS;
                position %= 1;
            }
            if (probability > 0) {
                int[] parts = Arrays.copyOf(cause.set.parts, Math.max(cause.place + 1, cause.set.parts.length));
                parts[cause.place] = passed;
                kept.add(new Replacements(parts, probability));
            }
        }
        return kept;
    }
}
