package org.unmask.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unmask.numerics.StandardNormal;

/** Collects the steps of an estimate that assumes no model, with pointwise limits. */
public final class ObservedCurve {
    /** A longer curve is thinned to about so many steps. Those that are kept have their exact values. */
    public static final int MOST_STEPS = 2000;

    /** The estimate from an age on. A limit that the data do not give is NaN. */
    public record Step(double age, double estimate, double lower, double upper) {}

    private final double criticalValue;
    private final List<Step> steps = new ArrayList<>();

    public ObservedCurve(double confidence) {
        criticalValue = StandardNormal.criticalValue(confidence);
    }

    /** Whether to keep a step of so many: all of the first and last tenth of the most, and some between. */
    public static boolean keeps(int step, int steps, int most) {
        int ends = most / 10;
        return steps <= most || step < ends || step >= steps - ends || step % (1 + steps / (most - 2 * ends)) == 0;
    }

    /** The numbers of the steps that are kept. */
    public static int[] kept(int steps, int most) {
        return IntStream.range(0, steps)
                .filter(step -> keeps(step, steps, most))
                .toArray();
    }

    /** Adds a probability, whose limits are symmetric in log(-log p). At 0 or 1 the data give none. */
    public void addProbability(double age, double estimate, double variance) {
        double p = Math.max(0, Math.min(1, estimate));
        double power = variance > 0 && p > 0 && p < 1
                ? Math.exp(-criticalValue * Math.sqrt(variance) / (p * Math.log(p)))
                : Double.NaN;
        steps.add(new Step(age, p, Math.pow(p, power), Math.pow(p, 1 / power)));
    }

    /** Adds a mean count, whose limits are symmetric in its logarithm. */
    public void addCount(double age, double estimate, double variance) {
        double factor = variance > 0 ? Math.exp(criticalValue * Math.sqrt(variance) / estimate) : Double.NaN;
        steps.add(new Step(age, estimate, estimate / factor, estimate * factor));
    }

    /** The steps, with the last one repeated at the end of observation if that is later. */
    public List<Step> until(double end, double atStart) {
        Step last = steps.isEmpty() ? new Step(-1, atStart, Double.NaN, Double.NaN) : steps.get(steps.size() - 1);
        List<Step> all = new ArrayList<>(steps);
        if (last.age < end) {
            all.add(new Step(end, last.estimate, last.lower, last.upper));
        }
        return all;
    }
}
