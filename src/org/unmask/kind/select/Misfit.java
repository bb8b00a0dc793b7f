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

    static Misfit ofGaps(CountBins bins) {
        return of("gaps", bins, "gaps between a system's failures with lengths");
    }

    static Misfit ofSystems(double dispersion) {
        return new Misfit(
                "systems",
                dispersion,
                "some systems fail more often than others by more than chance, so limits will be too narrow");
    }

    private static Misfit of(String aspect, CountBins bins, String what) {
        CountBins.Stretch worst = bins.worst();
        String stretch = worst.from() == 0
                ? "up to " + Text.number(worst.to())
                : Double.isFinite(worst.to())
                        ? "from " + Text.number(worst.from()) + " to " + Text.number(worst.to())
                        : "above " + Text.number(worst.from());
        return new Misfit(
                aspect,
                bins.size() > 1 ? bins.deviance() : Double.NaN,
                "the %s %s number %s, where it expects %s"
                        .formatted(what, stretch, tenths(worst.observed()), tenths(worst.expected())));
    }

    private static String tenths(double count) {
        return Text.number(Math.rint(10 * count) / 10);
    }
}
