package org.unmask.task.claims.rate;

import java.util.List;

/** What a rate may have to some degree. Each degree has a size, and a chance before the claims are seen. */
public enum Trait {
    /** How far the age curve departs from a power of age: the deviation of its slope over a factor e of age. */
    BENDS(new double[] {0.06, 0.25, 0.8, 2, 5}, new double[] {0.65, 0.2, 0.08, 0.045, 0.025}),
    /** The deviation of a steady fall in that slope, as a lognormal life has. */
    FLATTENING(new double[] {0, 0.3}, new double[] {0.7, 0.3}),
    /** The deviation of a steady growth of the log rate with each year of age, as a Gompertz life has. */
    AGEING(new double[] {0, 0.6}, new double[] {0.87, 0.13}),
    /** A share of weak units that fail early, beside the others' power of age. */
    WEAK_SHARE(new double[] {0, 1}, new double[] {0.75, 0.25}),
    /** The deviation of the yearly wave in the log rate. */
    SEASON(new double[] {0, 0.15, 0.6}, new double[] {0.7, 0.2, 0.1}),
    /** The deviation of the change in the log rate over a year of production. */
    DRIFT(new double[] {0, 0.2}, new double[] {0.88, 0.12}),
    /** The deviation of the log rate from lot to lot. */
    LOT_SCATTER(new double[] {0, 0.04, 0.12, 0.3}, new double[] {0.5, 0.25, 0.18, 0.07}),
    /** The deviation of the log rate from one calendar month to the next. */
    MONTH_SCATTER(new double[] {0, 0.025, 0.07, 0.2}, new double[] {0.6, 0.2, 0.15, 0.05}),
    /** A part has the lots' and the months' factors of all parts together. */
    COMMON_FACTORS(new double[] {0, 1}, new double[] {0.4, 0.6});

    /** Those that shape the age curve, the simplest first. */
    static final List<Trait> OF_AGE = List.of(FLATTENING, AGEING, WEAK_SHARE, BENDS);

    private final double[] sizes;
    private final double[] chances;

    Trait(double[] sizes, double[] chances) {
        this.sizes = sizes;
        this.chances = chances;
    }

    int degrees() {
        return sizes.length;
    }

    double size(int degree) {
        return sizes[degree];
    }

    double logPrior(int degree) {
        return Math.log(chances[degree]);
    }
}
