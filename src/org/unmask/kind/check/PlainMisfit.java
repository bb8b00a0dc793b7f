package org.unmask.kind.check;

import java.util.Locale;
import java.util.Optional;
import org.unmask.kind.select.CountBins;
import org.unmask.kind.select.CountBins.Stretch;
import org.unmask.kind.select.Misfit;
import org.unmask.message.Text;
import org.unmask.numerics.IncompleteGamma;

/**
 * Decides whether counts plainly contradict a model: by more than chance, and by enough to matter. The second
 * condition keeps a table of millions from being blamed for a model that is nearly right.
 */
final class PlainMisfit {
    /** Fewer failures than this show no plain misfit, and the chi-squared distribution does not hold for them. */
    static final int FEWEST_FAILURES = 10;

    static final String OPENING = "The model does not fit the data: ";

    /** A stretch matters if it is off by this share of the expected count. */
    private static final double LEAST_SHARE = 0.1;

    private static final double LEAST_DEVIANCE = 5;
    private static final double DEVIANCE_PER_LOG = 1.5;

    private PlainMisfit() {}

    /**
     * The stretch that is most amiss, if the misfit is plain. Two tests share the level: the deviance of all bins,
     * which sees any pattern, and a {@link SmoothDeparture}, which sees the usual ones sooner.
     *
     * @param absorbed how many degrees of freedom the fit has surely used up
     */
    static Optional<Stretch> in(CountBins bins, int absorbed, double level) {
        int smooth = Math.min(SmoothDeparture.TERMS, bins.size());
        boolean isPlain = isBeyondChance(deviance(bins), degreesOfFreedom(bins) - absorbed, level / 2)
                || isBeyondChance(SmoothDeparture.deviance(bins.stretches()), smooth - absorbed, level / 2);
        return isPlain ? worst(bins) : Optional.empty();
    }

    static double deviance(CountBins bins) {
        return bins.stretches().stream()
                .mapToDouble(Stretch::devianceBeyondLeeway)
                .sum();
    }

    /** The failures expected in a tail without any are at most a standard exponential, whose deviance has two. */
    static int degreesOfFreedom(CountBins bins) {
        return bins.stretches().stream()
                .mapToInt(bin -> bin.observed() > 0 ? 1 : bin.expected() > 0 ? 2 : 0)
                .sum();
    }

    /** False for a deviance that is NaN. */
    static boolean isBeyondChance(double deviance, int degreesOfFreedom, double level) {
        if (degreesOfFreedom < 1 || !(deviance > degreesOfFreedom)) {
            return false;
        }
        double half = Math.min(deviance / 2, 1e6);
        var tail = new IncompleteGamma(degreesOfFreedom / 2.0);
        return tail.logUpper(half, Math.log(half)).value() < Math.log(level);
    }

    /**
     * Of all runs of neighbouring bins that matter, the one with the largest deviance. It must be striking by itself,
     * the more so the more failures there are.
     */
    static Optional<Stretch> worst(CountBins bins) {
        double failures = bins.stretch(0, bins.size()).observed();
        double least = Math.max(LEAST_DEVIANCE, DEVIANCE_PER_LOG * Math.log(failures));
        Stretch worst = null;
        for (int first = 0; first < bins.size(); first++) {
            for (int end = first + 1; end <= bins.size(); end++) {
                Stretch run = bins.stretch(first, end);
                boolean isWorse = worst == null || run.devianceBeyondLeeway() > worst.devianceBeyondLeeway();
                worst = isWorse && matters(run) ? run : worst;
            }
        }
        return Optional.ofNullable(worst).filter(run -> run.devianceBeyondLeeway() >= least);
    }

    private static boolean matters(Stretch run) {
        return Math.abs(run.observed() - run.expected()) - run.leeway() > LEAST_SHARE * run.expected();
    }

    /** "12 failures, where the model expects 3.5". */
    static String counts(Stretch stretch, String noun) {
        long seen = Math.round(stretch.observed());
        return counts(seen, noun, stretch.expected());
    }

    static String counts(long seen, String noun, double expected) {
        String rounded = expected < 100 ? Misfit.tenths(expected) : String.format(Locale.ROOT, "%,.0f", expected);
        return Text.count(seen, noun) + ", where the model expects " + rounded;
    }
}
