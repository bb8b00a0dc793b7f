package org.unmask.kind.select;

import org.unmask.message.Text;

/**
 * How far data lie from a model in one respect.
 *
 * @param statistic the larger the worse; NaN if the data cannot show this aspect
 * @param complaint what is amiss, should the statistic prove too large
 */
public record Misfit(String aspect, double statistic, String complaint) {
    public static Misfit ofAges(CountBins bins) {
        return of("age", bins, "failures at ages");
    }

    static Misfit of(String aspect, CountBins bins, String what) {
        CountBins.Stretch worst = bins.worst();
        String complaint = "the %s %s number %s, where it expects %s"
                .formatted(what, worst.range(), tenths(worst.observed()), tenths(worst.expected()));
        return new Misfit(aspect, bins.size() > 1 ? bins.deviance() : Double.NaN, complaint);
    }

    /** A count that need not be whole, as it stands in a sentence. */
    public static String tenths(double count) {
        return Text.number(Math.rint(10 * count) / 10);
    }
}
