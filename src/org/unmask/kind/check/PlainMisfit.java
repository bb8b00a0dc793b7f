package org.unmask.kind.check;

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

    /** A stretch matters if it is off by this share of the expected count, and has at least the deviance below. */
    private static final double LEAST_SHARE = 0.1;

    private static final double LEAST_DEVIANCE = 5;

    private PlainMisfit() {}

    /**
     * The stretch that is most amiss, if the misfit is plain.
     *
     * @param absorbed how many degrees of freedom the fit has surely used up
     */
    static Optional<Stretch> in(CountBins bins, int absorbed, double level) {
        return isBeyondChance(deviance(bins), degreesOfFreedom(bins) - absorbed, level)
                ? worst(bins)
                : Optional.empty();
    }

    static double deviance(CountBins bins) {
        return bins.stretches().stream()
                .mapToDouble(Stretch::devianceBeyondLeeway)
                .sum();
    }

    /** The failures expected beyond the last one are at most a standard exponential, whose deviance has two. */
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

    /** Of all runs of neighbouring bins that matter, the one with the largest deviance. */
    static Optional<Stretch> worst(CountBins bins) {
        Stretch worst = null;
        for (int first = 0; first < bins.size(); first++) {
            for (int end = first + 1; end <= bins.size(); end++) {
                Stretch run = bins.stretch(first, end);
                boolean isWorse = worst == null || run.devianceBeyondLeeway() > worst.devianceBeyondLeeway();
                worst = isWorse && matters(run) ? run : worst;
            }
        }
        return Optional.ofNullable(worst);
    }

    private static boolean matters(Stretch run) {
        return run.devianceBeyondLeeway() >= LEAST_DEVIANCE
                && Math.abs(run.observed() - run.expected()) - run.leeway() > LEAST_SHARE * run.expected();
    }

    /** "12 failures, where it expects 3.5". */
    static String counts(Stretch stretch, String noun) {
        long seen = Math.round(stretch.observed());
        return "%s, where it expects %s".formatted(Text.count(seen, noun), Misfit.tenths(stretch.expected()));
    }
}
